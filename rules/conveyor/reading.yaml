# How people speak of a conveyor. docs/reading.md describes the keys.
topic: conveyor

reading:
  length:
    words: [horizontal distance, horizontal run, c/c, L =, c-c distance, centre distance, center distance, shaft to shaft, horizontal length, horizontally, waagerecht gemessen, horizontal gemessen, Strecke, centers, centre to centre, center to center, c-c, in length, overall length, shaft centres, Förderstrecke, Bandlänge, Fördererlänge, Gesamtlänge]
    across: width
    across_from: 2
    rounded: true
    more: [long, longer, length, lang, länger, Länge]
    less: [shorter, kürzer]
  width: {words: [B =, W =, in width, Nutzbreite, Gurtbreite], rounded: true, more: [wide, wider, width, breit, breiter, Breite], less: [narrower, schmaler]}
  speed:
    words: [Geschw, v =, line speed, Fördergeschwindigkeit]
    highest: true
    more: [fast, faster, speed, schnell, schneller, Geschwindigkeit]
    less: [slower, langsamer]
  product_load:
    words: [belt load, belt loading, loading, loaded, loaded with, carries, Bandbelastung, Belastung, Belegung, Flächengewicht Produkt]
    pieces: [per m², piece_mass]
    more: &load [load, heavy, heavier, much, Last, schwer, schwerer, viel]
  total_load: {words: [altogether, overall, total load, total product, all together, in all, Gesamtgewicht, gesamt, zusammen], more: *load}
  line_load: {pieces: [per m, piece_mass], highest: true, more: *load}
  throughput: {words: [capacity, output, rate, Durchsatz, Förderleistung, Leistung], pieces: [per h, piece_mass], more: [throughput, load, much, Durchsatz, viel]}
  piece_mass:
    words: [each, apiece, per piece, weight per piece, piece weight, unit weight, item weight, weight each, weighing, box weight, carton weight, case weight, crate weight, bag weight, weight per box, weight per carton, weight per item,
            je, jeweils, Stückgewicht, Einzelgewicht, Gewicht pro Stück, Gewicht je Stück]
    owned_by: [packing]
    own_units: [kg each, lb each]
    implied_by: [pieces, piece_spacing]
    highest: true
    more: *load
  pieces:
    words: [number of pieces, piece count, pieces on the belt, number of boxes, number of cartons, number of crates, items, pcs, at a time, at once, Stück, Anzahl, Stückzahl, gleichzeitig]
    counts: [goods]
    highest: true
  piece_spacing: {words: [every, one every, spaced, spacing, product spacing, product pitch, pitch, apart, alle, Abstand, im Abstand von, Produktabstand, Teilung]}
  belt_weight:
    words: [belt weight, belt weighs, weighs, own weight, data sheet, datasheet, Eigengewicht, Bandeigengewicht, wiegt, Datenblatt]
    owners: [belt, Band, modular belt, Modulband, Gurt]
    owned_by: [module, belt]
  friction: {words: [friction factor, CoF, coefficient, Reibungskoeffizient, Reibbeiwert, Reibungszahl]}
  rise:
    words: [higher, lower, höher, tiefer, height difference, elevation change, goes up, going up, up by, lifts, vertical, drop, drops, falls, descends, Höhenunterschied, Höhendifferenz, steigt, Anstieg, Gefälle]
    opposite: [lower, tiefer, drop, drops, falls, descends, Gefälle]
  accumulation:
    words: [back up, backs up, backing up, backed up, accumulate, accumulation zone, queue, queues, stauen, staut, gestaut, Staubetrieb, Stauzone, the last, letzten]
    stands_for: {length: [full accumulation, fully accumulated, whole length, full length, entire length, ganze Länge, ganzen Länge, gesamte Länge, gesamten Länge, Vollstau]}
  product: {first: true, of_packing: true}
  drive: {words: [drive, Antrieb, drive position, drive location, drive type, Antriebsposition, Antriebsart]}
  start_stop: {words: [indexes, stopping and starting, starting and stopping, stops often, frequent stops, stops and starts, start and stop, stop and start, starts under load, stop-and-go, indexed, intermittent, getaktet, taktet, Start-Stopp-Betrieb, Start-Stop]}
  flights: {words: [flighted, cleated, Mitnehmern]}
