# What surrounds an enquiry in an e-mail, and is set aside without a word.
grammar:
  # Before a colon, these open a header line.
  header: [from, to, cc, bcc, sent, date, reply-to, importance, attachments, von, an, gesendet, Datum, Anlagen, Anhang,
           tel, telephone, phone, mobile, fax, e-mail, email, web, Telefon, Mobil, Telefax, name, company, contact,
           contact person, address, customer, project, project no, ref, reference, our ref, your ref, order, order no,
           enquiry no, delivery, delivery date, deadline, quantity, qty, Firma, Ansprechpartner, Adresse, Anschrift,
           Kunde, Projekt, Kommission, Liefertermin, Menge, Kundennummer, Anfrage Nr]
  wrote: [wrote, writes, schrieb, original message, forwarded message, ursprüngliche Nachricht, weitergeleitete Nachricht]
  sender: [from, sent, von, gesendet]
  month: [Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
  greeting: [hi, hello, hey, dear, good morning, good afternoon, good evening, good day, morning, greetings,
             to whom it may concern, hallo, guten Tag, guten Morgen, guten Abend, sehr geehrte, sehr geehrter, liebe,
             lieber, liebes, moin, servus, grüß Gott, grüezi]
  closing: [Hochachtungsvoll, freundliche Grüsse, regards, best regards, kind regards, warm regards, with kind regards,
            best wishes, best, all the best, thanks, many thanks, thank you, thanks in advance, thank you in advance,
            cheers, yours, sincerely, yours faithfully, yours sincerely, br, rgds, thx, and, und, Gruß, Grüße, Gruss,
            Grüsse, mit freundlichen Grüßen, mit freundlichem Gruß, freundliche Grüße, viele Grüße, beste Grüße,
            schöne Grüße, liebe Grüße, mit besten Grüßen, MfG, VG, LG, danke, vielen Dank, besten Dank, greetings,
            with respect, respectfully, thanks a lot, thanks again, much appreciated, ta, talk soon, speak soon,
            saludos, Danke im Voraus, vielen Dank im Voraus, danke vorab, danke schön, Dankeschön, merci,
            herzliche Grüße, bis bald]
  disclaimer: [e-mail, email, this message, confidential, intended recipient, sent from my, registered in,
               registered office, privacy, terms and conditions, follow us, visit us, vertraulich, Geschäftsführer,
               Amtsgericht, Handelsregister, Sitz der Gesellschaft, Datenschutz, von meinem, diese Nachricht, AGB]
  # The last word of an address, whose other words mean nothing: "Old Mill Road".
  street: [Road, Street, Lane, Avenue]
  postscript: [PS, "P.S", PPS, NB, btw, also, übrigens, Nachtrag]
  abbreviation: [dto, Geschw, Gew, Vol, Konz, Drehz, f, ca, approx, appr, max, min, "no", nr, incl, inkl, bzw, ggf, evtl,
                 usw, etc, tel, ext, mr, mrs, ms, dr, st, stk, pcs, temp, dia, vs, Kundennr, ref, pos, zb, abt, mind,
                 amb, lt, erf, gem, Kd, Hr, Fr, Rng, Kom, Proz, Gr, Mot, tägl, Umdr, reqd, excl, Bj, Std, hrs]
  # A bare number after one of these is a reference.
  reference: [conveyor tag, equipment tag, tag no, tag number, requisition, dock, suite, Auftragsnummer, Bestellnummer, Anfragenummer, Inventarnr, Baujahr, Postfach, line, order, PO, project, quote, quotation, offer, enquiry, inquiry, RFQ, ticket, job, ref, reference, item, pos, position, "no", number, "#", ext, extension, tel, phone, fax, call, hall, plant, building, shift, week, CW, invoice,
              delivery, drawing, serial, article, part, page, step, zone, unit, since, until, till, Q, IP, ISO, DIN, EN, IE,
              Linie, Bestellung, Auftrag, Projekt, Angebot, Anfrage, Nr, Nummer, Kundennr, Kommission, Lieferung, Rechnung, Telefon, Durchwahl, Halle, Werk, Zeichnung, Artikel, Seite, seit,
              January, February, March, April, May, June, July, August, September, October, November, December, bin,
              tank, silo, room, bay, door, gate, account, acct, cell, station, area, conveyor no, lane, model,
              series, batch no, lot, WO, work order, territory, review, rev, revision, Tor, Raum Nr, KW, Baureihe,
              Konto, BANF, Quartal, Anlage, Kostenstelle, Stand, CAPEX, Maschine Nr]
  # A bare number before one of these is no figure of the duty.
  counted: [shift, day, week, month, year, hour, hr, hrs, h, minute, second, times, am, pm, "o'clock", th, st, nd, rd,
            V, volt, VAC, phase, pole, amp, off, pcs, pc, pieces, units, sets, lines, people, January, February,
            March, April, May, June, July, August, September, October, November, December, Jan, Feb, Oct, Nov, Dec,
            Schicht, Schichten, Schichtbetrieb, Tag, Tage, Tagen, Woche, Wochen, Monat, Monate, Monaten, Jahr, Jahre,
            Jahren, Stunde, Stunden, Minuten, Sekunden, mal, fach, fache, fachen, fachem, Uhr, Stück, Stk, polig, Januar, Februar, März, Mai, Juni,
            Juli, Oktober, Dezember, min, mins, sec, secs, wks, yrs, Sek, Std, euro, euros, EUR, dollars, USD, GBP, CHF,
            miles, km, bar, psi, amps, ph]
  # A clause that holds one of these, and states nothing, is small talk.
  courtesy: [hope, thanks, thank, quote, quotation, offer, price, pricing, lead time, delivery time, call, let me know,
             get back, meeting, office, holiday, vacation, weekend, attached, attachment, see below, forward, FW, Fwd,
             RE, AW, WG, subject, Betreff, urgent, asap, invoice, colleague, happy, appreciate, sorry, apologies, visit,
             audit, e-mail, email, by mail, per Mail, purchasing, manager, engineer, tel, phone, Angebot, anbieten,
             Preis, Lieferzeit, Rückruf, anrufen, Urlaub, Büro, Termin, Anhang, anbei, dringend, Rechnung, Kollege,
             Kollegin, Dank, danke, vorab, Einkauf, Entschuldigung, Rückmeldung, Besuch, Gruß, Grüße, regards, cheers]
  thanks_for: [thanks for, thank you for, thanks again for, thank you again for, thank you very much for, thanks a lot for,
               thanks very much for, cheers for, danke für, Dank für, danke nochmal für, danken Ihnen für, bedanken uns für]
  # These open a mail with the writer's own life, or the reader's.
  private: [hope you, hope your, "hope you're", hope the, hope all, greetings from, congratulations, back from,
            holiday, vacation, weather, sunshine, this morning, today, retirement, family, birthday, thanks for, thank you for,
            thanks again, ich hoffe, hoffentlich, Grüße aus, Glückwunsch, zurück aus, Urlaub, Ferien, Wetter, heute,
            Ruhestand, Familie, Geburtstag, danke für, Dank für, danke nochmal]
