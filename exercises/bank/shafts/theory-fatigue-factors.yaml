format: 1
id: theory-fatigue-factors
topic: shafts
title: {de: Einflüsse auf die Dauerfestigkeit, en: What governs fatigue strength}
text:
  de: >-
    Festigkeitswerte werden an kleinen, polierten Proben gemessen. DIN 743 rechnet sie mit mehreren Faktoren auf
    die wirkliche Welle um.
  en: >-
    Strengths are measured on small, polished specimens. DIN 743 converts them to the real shaft with several factors.
shuffle: true
parts:
  technological_size:
    kind: choice
    label:
      de: Was erfasst der technologische Größeneinflussfaktor $K_1$?
      en: What does the technological size factor $K_1$ cover?
    options:
      - label:
          de: Mit wachsendem Durchmesser sinken die beim Vergüten erreichbare Härte und Festigkeit.
          en: As the diameter grows, the attainable hardness and strength fall in the core.
        right: true
      - label:
          de: Mit wachsendem Durchmesser steigen die erreichbare Härte und Festigkeit.
          en: As the diameter grows, the attainable hardness and strength rise.
        hint: {de: Denken Sie an das Abschrecken eines dicken Teils., en: Think of quenching a thick part.}
      - label:
          de: Mit wachsendem Durchmesser wird das Gefälle der Biegespannung flacher.
          en: As the diameter grows, the gradient of the bending stress flattens.
        hint: {de: Das ist ein geometrischer Einfluss., en: That is a geometric effect.}
      - label:
          de: Mit wachsendem Durchmesser hinterlässt das Drehen tiefere Riefen.
          en: As the diameter grows, turning leaves deeper marks on the surface.
        hint: {de: Die Rauheit hat einen eigenen Faktor., en: Roughness has a factor of its own.}
    explanation:
      de: >-
        Ein dickes Teil kühlt beim Härten innen langsamer ab und erreicht darum nicht die Festigkeit der kleinen
        Probe. Maßgebend ist der Durchmesser bei der Wärmebehandlung, nicht das Fertigmaß.
      en: >-
        A thick part cools more slowly inside when it is hardened, and so does not reach the strength of the small
        specimen. What counts is the diameter during heat treatment, not the finished size.
  geometric_size:
    kind: choice
    label:
      de: Was erfasst der geometrische Größeneinflussfaktor $K_2$ bei wachsendem Durchmesser?
      en: What does the geometric size factor $K_2$ cover as the diameter grows?
    options:
      - label:
          de: Die Biegewechselfestigkeit sinkt in Richtung der Zug-Druck-Wechselfestigkeit.
          en: The fatigue strength in bending falls towards that in tension and compression.
        right: true
      - label:
          de: Die Zug-Druck-Wechselfestigkeit steigt in Richtung der Biegewechselfestigkeit.
          en: The fatigue strength in tension and compression rises towards that in bending.
        hint: {de: Bei Zug und Druck ist die Spannung überall gleich., en: In tension and compression the stress is the same everywhere.}
      - label:
          de: Die Biegewechselfestigkeit steigt in Richtung der statischen Biegefließgrenze.
          en: The fatigue strength in bending rises towards the static yield limit in bending.
        hint: {de: Größe ist hier kein Vorteil., en: Size is no advantage here.}
      - label:
          de: Die Streckgrenze sinkt, weil der Kern beim Vergüten langsamer abkühlt.
          en: The yield strength falls, because the core cools more slowly in quenching.
        hint: {de: Das liegt an der Herstellung und nicht an der Geometrie., en: That comes from manufacture and not from geometry.}
    explanation:
      de: >-
        Biegeproben ertragen mehr als Zugproben, weil nur ihr Rand hoch beansprucht ist. Je dicker die Welle, desto
        flacher fällt die Spannung nach innen ab, und desto mehr gleicht die Randschicht einem Zugstab.
      en: >-
        Specimens endure more in bending than in tension, because only their surface is highly stressed. The thicker
        the shaft, the more gently the stress falls inwards, and the more its surface layer resembles a bar in tension.
  raise_safety:
    kind: short-answer
    points: 3
    need: 3
    label:
      de: Nennen Sie drei Maßnahmen, die die Sicherheit einer Welle gegen Dauerbruch erhöhen.
      en: Name three measures that raise a shaft's safety against fatigue.
    ideas:
      - de: [größerer Durchmesser, größerer Wellendurchmesser,
          größerer Durchmesser|Querschnitt|Widerstandsmoment|Abmessungen, dickere|größere Welle, größer dimensionieren]
        en: [a larger diameter, larger diameter|section|dimensions|size, larger section modulus, thicker|larger shaft]
      - de: [mildere Kerben, keine scharfen Kerben|Kanten|Absätze, größere Übergangsradien|Kerbradius|Kerbradien,
          größerer Radius|Radien|Ausrundung|Rundung,
          kleinere Kerbwirkung|Kerbe|Formzahl|Spannungsspitzen|Durchmessersprünge, Kerben|Kerbwirkung vermeiden,
          Kerben|Übergänge entschärfen|mildern|abmildern, milde|sanfte|weiche Kerben|Übergänge,
          ausrunden|verrunden|abrunden, Entlastungskerbe|Entlastungsnut|Freistich,
          scharfe Kanten|Übergänge|Absätze vermeiden]
        en: [milder notches, avoid sharp notches, larger fillet radius|radii, lower stress concentration,
          avoid stress concentration|raiser, larger radius|radii|fillet, smaller notch|concentration|raiser,
          avoid notch|concentration|raiser, milder|gentle|smooth notch|transition,
          round edges|corners|shoulders|transitions, relief groove|notch, avoid sharp corners|edges|shoulders,
          add fillet]
      - de: [glattere Oberfläche, poliert, kleinere Oberflächenrauheit, höhere Oberflächengüte|Oberflächenqualität,
          polieren|schleifen|geschliffen|glätten|läppen|Feinbearbeitung, glatte|feine Oberfläche,
          kleinere Rauheit|Rauigkeit|Rautiefe|Rz, bessere Oberfläche|Oberflächengüte]
        en: [a smoother surface, better surface finish|quality, polish|grind|ground|lapping,
          smooth|smoother|fine|finer surface|finish, less roughness|rough, better surface|finish]
      - de: [Randschicht härten, Oberflächenhärtung|Härtung|gehärtet,
          härten|Randschichthärten|Einsatzhärten|nitrieren|Oberflächenverfestigung|verfestigen,
          harte Oberfläche|Randschicht]
        en: [harden the surface, harden|hardening|nitriding|carburising|carburizing, harder surface]
      - de: [Druckeigenspannungen, Druckeigenspannung, Kugelstrahlen|Festwalzen|rollen|strahlen]
        en: [compressive residual stress, compressive residual, peening, deep|cold|surface rolling]
      - de: [kleinere Mittelspannung]
        en: [a lower mean stress, lower mean stress]
      - de: [kleinere Belastung,
          kleinere Belastung|Last|Ausschlagspannung|Amplitude|Spannungsausschlag|Biegemoment|Lagerabstand|Spannung]
        en: [a lower load, lower stress amplitude, lower load|amplitude|moment|stress, shorter span]
      - de: [festerer Werkstoff, höherfester Werkstoff|Stahl, festerer|hochfester Werkstoff|Stahl|Material,
          besserer Werkstoff|Stahl|Material, höhere Festigkeit|Zugfestigkeit|Wechselfestigkeit,
          vergüten|Vergütungsstahl|Wärmebehandlung]
        en: [a stronger material, stronger|better steel|material, higher strength, heat treatment, tempering]
      - de: [Korrosionsschutz, Korrosion vermeiden]
        en: [corrosion protection, avoid corrosion]
    wrong:
      - de: [schärfere Kerben|Übergänge]
        en: [sharper notch|corner]
        hint: {de: Scharfe Kerben erhöhen die Spannungsspitze., en: Sharp notches raise the stress peak.}
      - de: [rauere Oberfläche]
        en: [rougher surface]
        hint: {de: Riefen wirken wie Kerben., en: Machining marks act as notches.}
      - de: [Zugeigenspannung]
        en: [tensile residual stress]
        hint: {de: Zug hält Anrisse offen., en: Tension holds cracks open.}
      - de: [Drehzahl, Öl]
        en: [speed, oil]
    harmless: [Welle|Oberfläche|Randschicht|Absatz|Absätze|Übergang|Wellenabsatz|Werkstoff|Stahl|Material|einbringen,
      anbringen|erzeugen|gestalten|Maßnahme|konstruktiv,
      shaft|surface|shoulder|transition|material|steel|add|introduce|shot|case|effect|off|induction|measure]
    connected: true
    model:
      de: Den Durchmesser vergrößern, an Absätzen einen größeren Radius wählen und die Oberfläche polieren.
      en: Increase the diameter, use a larger radius at shoulders, and polish the surface.
    explanation:
      de: >-
        Ein größerer Querschnitt senkt die Spannungen. Mildere Kerben, eine glattere oder gehärtete Oberfläche und
        ein festerer Stahl heben den ertragbaren Ausschlag. Dasselbe bewirken eine kleinere Mittelspannung und
        Druckeigenspannungen, etwa durch Kugelstrahlen oder Festwalzen.
      en: >-
        A larger section lowers the stresses. Milder notches, a smoother or hardened surface and a stronger steel
        raise the endurable amplitude. So do a lower mean stress and compressive residual stresses, such as from
        shot peening or deep rolling.
  total_factor:
    kind: short-answer
    points: 3
    need: 3
    label:
      de: Nennen Sie drei Einflüsse, die in den Gesamteinflussfaktor $K_\sigma$ oder $K_\tau$ eingehen.
      en: Name three influences that enter the total influence factor $K_\sigma$ or $K_\tau$.
    ideas:
      - de: [Kerbwirkung, Form Kerbe, β_τ|beta_tau,
          Kerbwirkung|Kerbe|Kerbwirkungszahl|Kerbform|Formzahl|Stützzahl|Geometrie|Gestalt,
          beta|β|beta_sigma|β_σ|beta_k]
        en: [the notch effect, notch, stress concentration|raiser, geometry|shape]
      - de: [Bauteilgröße, Größenfaktor|Größeneinflussfaktor|K_2,
          Größe|Größeneinfluss|Baugröße|Durchmesser|Abmessungen, geometrischer Größeneinfluss|Größeneinflussfaktor, K2]
        en: [the size, size|diameter|dimensions]
      - de: [Rauheit, Oberflächenrauheit|Oberflächeneinfluss|Oberflächenfaktor,
          Rauheit|Rauigkeit|Rauhigkeit|Rautiefe|Rz|Oberflächengüte|Oberflächenbeschaffenheit|Oberflächenqualität|Oberfläche,
          K_F|K_Fsigma|K_Fσ]
        en: [the roughness, roughness|finish|surface, surface roughness|finish|quality]
      - de: [Randschichtverfestigung,
          Verfestigung|Oberflächenverfestigung|Randschichtverfestigung|Randschicht|Härtung|härten|Oberflächenbehandlung|Kugelstrahlen|nitrieren,
          K_V]
        en: [surface hardening, hardening|peening|nitriding, surface hardening|treatment|strengthening]
      - de: [Art der Beanspruchung, Beanspruchungsart|Belastungsart|Lastart, Art Beanspruchung|Belastung]
        en: [the type of load, kind|type load|loading|stress]
      - de: [Werkstoff|Zugfestigkeit]
        en: [material, tensile strength]
    wrong:
      - de: [Mittelspannung, Sicherheit, Drehzahl|Drehmoment]
        en: [mean stress, safety, speed|torque]
        hint:
          de: Der Faktor beschreibt das Bauteil und nicht die Höhe seiner Belastung.
          en: The factor describes the part and not the level of its load.
      - de: [Temperatur, Korrosion, Schmierung]
        en: [temperature, corrosion, lubrication]
        hint: {de: Dafür hat die Norm keinen Faktor., en: The standard has no factor for that.}
    harmless: [Einfluss|Einflussfaktor|Faktor|Gesamteinflussfaktor|gehen|geht|eingehen|fließen|Bauteil|Welle,
      geometrisch|berücksichtigt|enthält|d,
      effect|influence|factor|part|component|shaft|geometric|geometrical|go|enter|contains|coefficient, condition]
    model:
      de: Die Kerbwirkung, die Größe des Bauteils und die Rauheit.
      en: The notch effect, the size of the part and the roughness.
    explanation:
      de: >-
        In $K_\sigma = (\beta_\sigma/K_2 + 1/K_{F\sigma} - 1)/K_V$ stehen die Kerbwirkung, die Bauteilgröße, die Rauheit und
        die Oberflächenverfestigung. Für jede Beanspruchungsart wird der Faktor eigens gebildet. Die Mittelspannung kommt erst danach hinzu.
      en: >-
        $K_\sigma = (\beta_\sigma/K_2 + 1/K_{F\sigma} - 1)/K_V$ holds the notch effect, the size of the part, the roughness and
        the surface hardening. The factor is formed separately for each kind of load. The mean stress only comes in afterwards.
  limits:
    kind: short-answer
    points: 3
    need: 3
    label:
      de: Nennen Sie drei Grenzen, an die die Anwendung der DIN 743 gebunden ist.
      en: Name three limits to the use of DIN 743.
    ideas:
      - de: [nur Stahl, Stahl, Stähle, Stahlwerkstoff, keine anderen Werkstoffe, Stahlwelle, nur Stahlwelle,
          nur Stahl Welle, nur Wellen Stahl]
        en: [steel only, steel, no other materials, only steel shafts]
      - de: [Temperaturen von -40 bis 150 °C, Temperaturbereich|Betriebstemperatur|Temperatur|Raumtemperatur, "150",
          unter 150, nicht über 150, nicht überschreiten 150, keine hohen|extremen|tiefen Temperaturen, nicht heiß]
        en: [temperatures from -40 to 150 °C, temperature, below|under 150, not exceed|above 150,
          no high|extreme|low temperature]
      - de: [keine Korrosion, korrosionsfrei, nicht korrosiv, keine aggressiven Medien|Umgebung, kein Rost,
          nicht korrodieren|rosten, nur korrosionsfreie Wellen]
        en: [no corrosion, not corrosive, no aggressive media, no rust, not corrode, only no corrosion shafts]
      - de: [kein überwiegender Querkraftschub, kein Querkraftschub|Schub|Querkraft, kleine Querkraft,
          Zug Biegung Torsion]
        en: [no dominant transverse shear, no shear, small shear, tension bending torsion]
      - de: [kein Knicken, kein Ausknicken|Knickung|Stabilitätsversagen|Beulen]
        en: [no buckling, no instability]
      - de: [nur Wellen, nur Achsen, Kreisquerschnitt, runder Querschnitt]
        en: [only shafts, only axles, round|circular section]
      - de: [keine Schweißnähte, keine Schweißnaht|Schweißung|Schweißverbindung|geschweißt|schweißen,
          nur nicht geschweißte Wellen]
        en: [no welds, only no welded shafts]
    wrong:
      - de: [Aluminium|Gusseisen|Guss|Kunststoff]
        en: [aluminium|aluminum|plastics, cast iron]
        hint:
          de: Die Faktoren der Norm gelten für eine einzige Werkstoffgruppe.
          en: The standard's factors hold for a single group of materials.
      - de: [nur bei Korrosion, nur geschweißt, nur über 150]
        en: [only with corrosion, only welded, only over|above 150]
    harmless: [Norm|DIN|743|Welle|Achse|Bauteil|Werkstoff|Umgebung|Medium|Medien|Atmosphäre|Bereich|bis|40|C|Grad,
      Celsius|höchstens|max|maximal|begrenzt|normal|anwendbar|gültig|auftreten|berücksichtigt|erfasst,
      überwiegen|überwiegend|dominieren|dominierend|vorherrschend|ausschließlich|Anwendung|bestehen,
      standard|shaft|axle|part|component|material|environment|media|medium|atmosphere|range|degrees|limited,
      valid|applicable|cover|considered|dominant|dominate|predominant|transverse|occur|operating|within, conditions]
    connected: true
    model:
      de: Sie gilt nur für Stahl, bei Temperaturen von -40 bis 150 Grad Celsius und ohne Korrosion.
      en: It covers only steel, at temperatures from -40 to 150 degrees Celsius, with no corrosion.
    explanation:
      de: >-
        Die Faktoren der Norm stammen aus Versuchen und gelten nur in deren Rahmen: für ungeschweißte Wellen und Achsen
        aus Stahl, von −40 °C bis 150 °C und ohne Korrosion. Querkraftschub darf nicht überwiegen, und Knicken ist eigens nachzuweisen.
      en: >-
        The standard's factors come from tests and hold only within their scope: for unwelded steel shafts and axles,
        from −40 °C to 150 °C and without corrosion. Transverse shear must not dominate, and buckling needs a proof of its own.
