topic: conveyor
industry: poultry
wet: yes
temp: 104 °F
length: 12 m
width: 600 mm
speed: 20.5
product_load: 40
belt_weight: 8
coupled: yes
