# Further names of what drives a coupling. An engine with more than six cylinders runs no rougher.
since: 3
vocabulary:
  driver:
    words:
      electric: [VFD motor, inverter motor, inverter-fed motor, IEC motor, NEMA motor, synchronous motor, stepper motor,
                 single-phase motor, 3-phase motor, electric drive, electrical, Synchronmotor, Gleichstrommotor,
                 Wechselstrommotor, Elektroantrieb, Käfigläufer]
      turbine: [water turbine, Gasturbine, Wasserturbine]
      hydraulic: [orbital motor, Ölmotor]
      piston-4-6: [8 cylinder, eight cylinder, 12 cylinder, V8, V12, 8 Zylinder, Achtzylinder, 8 Zylindern]
    cued:
      electric: [motor, VFD, inverter, Elektro, Frequenzumrichter]
