format: 1
id: gear-contact-ratio
topic: gears
title: {de: Profilüberdeckung, en: Transverse contact ratio}
text:
  de: |
    Für ein geradverzahntes Radpaar mit Evolventenflanken wurde die Länge der Eingriffsstrecke zu {g_alpha}
    ermittelt. Prüfen Sie, ob das Paar die Bewegung ohne Unterbrechung überträgt, und was das für den Zahnfuß
    bedeutet.
  en: |
    The path of contact of a pair of involute spur wheels has been found to be {g_alpha} long. Check whether
    the pair passes on the motion without a break, and what that means for the tooth root.
figure: involute_pitches
givens:
  # Half of the pairs lose contact.
  path_in_modules: {hidden: true, original: 3, one_of: [2.45, 2.55, 2.65, 2.75, 3.5, 4.3, 4.8, 5.3]}
  g_alpha:
    unit: mm
    original: 18
    range: [0.97 * path_in_modules * m, 1.03 * path_in_modules * m]
    step: 0.1
    label: {de: Länge der Eingriffsstrecke, en: Length of the path of contact}
  m: {unit: mm, original: 6, one_of: [2, 2.5, 3, 4, 5, 6, 8, 10], label: {de: Modul, en: Module}}
  alpha: {unit: deg, original: 20, label: {de: Eingriffswinkel, en: Pressure angle}}
steps:
  p_e:
    unit: mm
    formula: gears.base_pitch(m, alpha)
    points: 0.5
    tolerance: 0.02 mm
    label: {de: Eingriffsteilung, en: Base pitch}
    mistakes:
      - formula: pi * m
        hint:
          de: >-
            Das ist die Teilung auf dem Teilkreis. Auf der Eingriffslinie folgen die Flanken enger
            aufeinander.
          en: >-
            That is the pitch on the reference circle. Along the line of action, the flanks follow more
            closely.
      - formula: m * cos(alpha)
        hint: {de: Der Modul ist noch keine Teilung., en: The module is not yet a pitch.}
  eps_alpha:
    formula: gears.transverse_contact_ratio(g_alpha, p_e)
    points: 1
    range: [0.1, 10]
    label: {de: Profilüberdeckung, en: Transverse contact ratio}
    note:
      de: >-
        Unverschobene Normverzahnungen erreichen etwa 1,4 bis 1,9. Ein Wert um 1 oder darunter weist auf
        gekürzte Köpfe, einen zu großen Achsabstand oder einen Messfehler hin.
      en: >-
        Unshifted standard pairs reach about 1.4 to 1.9. A value near or below 1 points to shortened tips,
        too wide a centre distance or an error of measurement.
    mistakes:
      - formula: g_alpha / (pi * m)
        hint:
          de: Die Eingriffsstrecke liegt auf der Eingriffslinie. Dort gilt nicht die Teilung des Teilkreises.
          en: >-
            The path of contact lies on the line of action, where the reference circle's pitch does not apply.
      - formula: g_alpha / m
        hint: {de: Der Modul ist noch keine Teilung., en: The module is not yet a pitch.}
  continuous:
    formula: eps_alpha > 1
    points: 0.5
    label:
      de: Ist stets mindestens ein Zahnpaar im Eingriff?
      en: Is at least one pair of teeth always in mesh?
  Y_eps:
    formula: gear_strength.contact_ratio_factor(eps_alpha)
    points: 0.5
    range: [0.1, 3]
    label: {de: Überdeckungsfaktor, en: Contact ratio factor}
    intro:
      de: >-
        Der Überdeckungsfaktor der Zahnfußspannung ist die Summe aus dem festen Anteil 0,25 und einem Anteil,
        der zu $\varepsilon_\alpha$ umgekehrt proportional ist. Bei $\varepsilon_\alpha = 1$ hat er den
        Wert 1. Berechnen Sie ihn auch dann, wenn der Eingriff abreißt.
      en: >-
        The contact ratio factor of the root stress is the sum of a fixed part, 0.25, and a part that is
        inversely proportional to $\varepsilon_\alpha$. At $\varepsilon_\alpha = 1$ its value is 1. Work it out
        even if the pair loses contact.
    note:
      de: Bei einer Überdeckung unter 1 ist das nur ein Rechenwert. Ein solches Radpaar ist unbrauchbar.
      en: With a contact ratio below 1 this is only a figure. Such a pair is unfit for use.
    mistakes:
      - formula: 0.25 + 0.75 * eps_alpha
        hint: {de: Mehr Überdeckung entlastet den Zahnfuß., en: More overlap relieves the root.}
parts:
  why_above_one:
    kind: short-answer
    points: 0.5
    after: continuous
    label:
      de: Was geschähe bei einer zu kleinen Profilüberdeckung, und warum gibt es also einen Mindestwert?
      en: What would happen if the contact ratio were too small, and so why is there a least value?
    ideas:
      - de: [der Eingriff reißt ab, soll immer|stets|ständig|mindestens|jederzeit Zahnpaar|Zahn|Paar Eingriff,
          kurz unterbrochen,
          Eingriff|Kraftübertragung|Momentübertragung|Zahneingriff|Drehmomentübertragung unterbrochen|Unterbrechung|reißt|abreißen,
          nicht immer Zahnpaar|Zahn Eingriff, kein Zahnpaar|Zahn Kontakt,
          nächste|folgende|neue Zahnpaar|Zahn|Paar bevor|ehe|vorher|rechtzeitig, kein Zahnpaar|Zahn Eingriff,
          Eingriff|Kontakt|Kraftfluss|Übertragung unterbrochen|Unterbrechung|reißt,
          nächste|folgende|neue Zahnpaar|Zahn|Paar spät, Kontakt|Eingriff verlieren|verloren|Lücke, Eingriffslücke,
          Drehung|Bewegung unterbrochen, kein Kontakt|Eingriff, außer Eingriff, Zahnpaar|Zahn nicht Eingriff,
          soll nicht unterbrochen|Unterbrechung|abreißt]
        en: [contact is interrupted, should always|least pair|tooth mesh|contact|engaged,
          next pair|tooth not engage before, no teeth contact|mesh|engaged|touching,
          not always pair|tooth contact|mesh, gaps transmission|contact, next|following|new pair|tooth before,
          no pair|tooth mesh|contact, contact|mesh|transmission interrupted|lost|breaks, before next,
          next pair|tooth late, lose|loss contact|mesh|engagement, out mesh|contact, motion|rotation|drive interrupted,
          no contact, pair|tooth|teeth not mesh|engaged, should not interrupted|interruption]
      - de: [ungleichförmige Bewegung, unruhig|stoßartig|stockend,
          keine gleichmäßige|kontinuierliche|gleichförmige Kraftübertragung, ungleichförmig, ungleichmäßig, ruckartig,
          ruckelt, nicht gleichmäßig|gleichförmig|kontinuierlich, ruckeln|Ruck|stockt|holprig, Drehzahlschwankung,
          Übersetzung|Drehzahl schwankt, nicht konstante Übersetzung|Drehzahl,
          soll gleichförmig|gleichmäßig|kontinuierlich|stetig]
        en: [uneven motion, jerk, uneven, jerky, not smooth|uniform|continuous, irregular,
          not smoothly|evenly|constant, judder|stutter, speed|ratio fluctuates,
          should|ensure uniform|smooth|continuous|steady]
      - de: [Stöße, Eingriffsstöße|Vibrationen, mehr Stöße|Lärm|Geräusche|Verschleiß, Stoß, schlagen, Schläge,
          Lärm|Geräusche|laut|klappern|rattern|Schwingungen, soll keine Stöße|Schläge]
        en: [shocks, more noise|vibration|wear, strike, impact, shock, knock, collide,
          noise|noisy|rattle|vibration|hit, should no impact|shock]
    wrong:
      - de: [klemmen|blockieren, würde klemmen|blockieren, Unterschnitt, würde Unterschnitt|unterschnitten]
        en: [jam|lock, would jam|lock, undercut, would undercut]
        hint:
          de: Die Überdeckung zählt die Zahnpaare im Eingriff.
          en: The contact ratio counts the pairs of teeth in mesh.
      - de: [würde gleichmäßiger|ruhiger Lauf|laufen, würde viele Zähne Eingriff, viele Zähne Eingriff,
          würde keine Stöße, darf|soll kein Zahnpaar|Zahn Eingriff]
        en: [would more smoothly, would smoother, many teeth mesh, would no impact|shock,
          should no pair|teeth mesh|contact]
    harmless: [sonst|Zahn|Zähne|Zahnpaar|Paar|Getriebe|Räder|Lauf|läuft|laufen|liefe|Bewegung|Drehung|Drehbewegung,
      Übertragung|Kraftübertragung|übertragen|Eingriff|eingreifen|greift|zeitweise|kurzzeitig|zwischendurch,
      immer|stets|mindestens|entstehen|auftreten|treten|aufeinander|Folge|Mindestwert|1|Überdeckung, Profilüberdeckung,
      zu kleine Überdeckung|Profilüberdeckung, unter 1, Überdeckung größer als 1,
      teeth|tooth|pair|gear|drive|run|running|motion|rotation|transmission|transmitted|power|force|torque|mesh,
      engage|contact|times|moments|briefly|temporarily|always|least|cause|occur|leave|last|previous|other,
      minimum|ratio, below 1]
    connected: true
    model:
      de: >-
        Das nächste Zahnpaar muss rechtzeitig eingreifen, sonst wird die Bewegung ungleichförmig und die Zähne
        schlagen.
      en: >-
        The next pair has to engage before the last one leaves, or the motion becomes uneven and the teeth
        strike.
    explanation:
      de: >-
        Die Überdeckung muss über 1 liegen, damit das nächste Zahnpaar eingreift, bevor das vorige austritt.
        Sonst wird die Drehung ungleichförmig, und die Zähne schlagen aufeinander.
      en: >-
        The ratio has to exceed 1 so that the next pair engages before the last one leaves. Otherwise the
        rotation becomes uneven and the teeth strike each other.
  root_stress:
    kind: formula
    points: 0.5
    symbol: sigma_F
    label:
      de: Wie geht die Profilüberdeckung in die Zahnfußspannung ein? Geben Sie die Formel an.
      en: How does the contact ratio enter the root stress? Give the formula.
    symbols:
      sigma_0:
        label:
          de: Fußspannung, wenn ein Zahn allein die Last am Kopf trägt
          en: Root stress if one tooth alone carries the load at its tip
      eps_alpha: {label: {de: Profilüberdeckung, en: Transverse contact ratio}, range: [1.1, 1.9]}
    key: sigma_0 * (0.25 + 0.75 / eps_alpha)
    mistakes:
      - formula: sigma_0 / (0.25 + 0.75 / eps_alpha)
        hint: {de: Mehr Überdeckung entlastet den Zahnfuß., en: More overlap relieves the root.}
      - formula: 0.25 + 0.75 / eps_alpha
        hint:
          de: Das ist erst der Faktor. Gefragt ist die Spannung.
          en: That is only the factor. The stress is asked for.
      - formula: sigma_0 / eps_alpha
        hint: {de: Der feste Anteil des Faktors fehlt., en: The fixed part of the factor is missing.}
    explanation:
      de: >-
        Solange die Kraft am Kopf angreift, trägt ein zweites Zahnpaar mit. Der Faktor
        $Y_\varepsilon = 0{,}25 + 0{,}75/\varepsilon_\alpha$ senkt darum die Spannung, die für den
        Kraftangriff am Kopf berechnet ist.
      en: >-
        While the load acts at the tip, a second pair of teeth shares it. The factor
        $Y_\varepsilon = 0.25 + 0.75/\varepsilon_\alpha$ therefore lowers the stress that is computed for a
        load at the tip.
  avoid_undercut:
    kind: short-answer
    need: 2
    label:
      de: >-
        Das Ritzel eines anderen Paares wäre unterschnitten. Nennen Sie zwei Abhilfen, bei denen Achsabstand
        und Übersetzung bleiben.
      en: >-
        The pinion of another pair would be undercut. Name two remedies that keep the centre distance and the
        ratio.
    ideas:
      - de: [V-Null-Verschiebung, Profilverschiebung, V-Null, Profil verschieben|verschoben, Ritzel positiv,
          Rad negativ, Rad gleich|ebenso groß negativ, x1 x2, positive Profilverschiebung,
          Ritzel positive Profilverschiebung, Rad negative Profilverschiebung, negative Rad]
        en: [a V-zero profile shift, profile shift, addendum modification, profile correction, V-zero|V-null,
          pinion positive|positively, wheel|gear negative|negatively, x1 x2, positive profile shift,
          pinion positive profile shift]
      - de: [kleinerer Modul, Zähnezahl erhöhen, mehr Zähne, größere Zähnezahl, feinere Verzahnung|Teilung|Modul,
          größere Anzahl|Zahl Zähne]
        en: [a smaller module, larger number of teeth, smaller module, more teeth, larger tooth count|number,
          finer module|pitch|teeth, larger number teeth]
      - de: [Schrägverzahnung, größerer Schrägungswinkel, schrägverzahnt, schräge Zähne|Verzahnung, Schrägungswinkel,
          schräg verzahnen, Schrägstirnräder|Schrägrad]
        en: [helical teeth, larger helix angle, helical, helix, angled|slanted teeth]
      - de: [größerer Eingriffswinkel, größerer Eingriffswinkel|Flankenwinkel|Profilwinkel]
        en: [a larger pressure angle, larger pressure angle]
      - de: [Kurzverzahnung, Stumpfverzahnung, kleinere Zahnhöhe|Kopfhöhe]
        en: [stub teeth, smaller addendum]
    wrong:
      - de: [größerer Modul, weniger Zähne, kleinere Zähnezahl, kleinerer Eingriffswinkel]
        en: [larger module, fewer teeth, smaller pressure angle]
        hint: {de: Das verstärkt den Unterschnitt., en: That makes the undercut worse.}
      - de: [Ritzel negativ, Ritzel negativ Verschiebung|Profilverschiebung|verschieben]
        en: [pinion negative, pinion negative shift]
        hint: {de: Prüfen Sie das Vorzeichen am Ritzel., en: Check the sign on the pinion.}
      - de: [Zahnbreite, breitere Zähne, härten, schmieren, Werkstoff]
        en: [width, wider face|teeth, harden, lubricate, material]
        hint: {de: Unterschnitt folgt allein aus dem Profil., en: Undercut follows from the profile alone.}
      - de: [größerer Achsabstand]
        en: [larger centre|center distance]
        hint: {de: Der Achsabstand soll bleiben., en: The centre distance is to be kept.}
    harmless: [Verzahnung|Getriebe|Räder|Zahnräder|Ritzel|verschieben|verschoben|Verschiebung|gleich|ebenso|Betrag,
      Abhilfe|anwenden|vornehmen|Übersetzung|Achsabstand|25|Grad|umstellen, gleich|ebenso groß,
      gear|gearing|pair|teeth|pinion|shift|equal|equally|same|amount|switch|proportionally|ratio|degrees,
      centre|center distance]
    model:
      de: Eine Profilverschiebung, am Ritzel positiv und am Rad ebenso groß negativ; oder ein kleinerer Modul.
      en: A profile shift, positive on the pinion and equally negative on the wheel; or a smaller module.
    explanation:
      de: >-
        Man verschiebt das Ritzel positiv und das Rad um ebenso viel negativ, oder man wählt einen kleineren
        Modul mit mehr Zähnen. Auch schräge Zähne und ein größerer Eingriffswinkel senken die Grenzzähnezahl.
      en: >-
        Shift the pinion positively and the wheel negatively by as much, or take a smaller module with more
        teeth. Helical teeth and a larger pressure angle lower the undercut limit too.
  mating_shift:
    kind: formula
    points: 0.5
    symbol: v_1
    label:
      de: >-
        In einem Außenradpaar, das seinen Achsabstand behält, ist Rad 2 um $v_2 = -m \cdot x_2$ verschoben. Um
        wie viel ist Rad 1 verschoben?
      en: >-
        In an external pair that keeps its centre distance, wheel 2 is shifted by $v_2 = -m \cdot x_2$. By how
        much is wheel 1 shifted?
    symbols:
      m: {label: {de: Modul, en: Module}}
      x_2:
        label:
          de: Betrag des Verschiebungsfaktors von Rad 2
          en: Magnitude of the shift coefficient of wheel 2
      v_2: {label: {de: Verschiebung von Rad 2, en: Shift of wheel 2}, formula: "-m * x_2"}
      z_1: {label: {de: Zähnezahl von Rad 1, en: Tooth count of wheel 1}}
      z_2: {label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}}
    key: m * x_2
    mistakes:
      - formula: "-m * x_2"
        hint:
          de: Rücken beide Profile nach innen, so ändert sich der Achsabstand.
          en: If both profiles move inwards, the centre distance changes.
      - formula: x_2
        hint:
          de: Gefragt ist eine Länge, nicht der Faktor.
          en: A length is asked for, not the coefficient.
    explanation:
      de: >-
        Der Achsabstand bleibt, wenn sich die Verschiebungen aufheben. Beide Räder haben denselben Modul, also
        ist $v_1 = -v_2 = m \cdot x_2$.
      en: >-
        The centre distance stays if the shifts cancel. Both wheels have the same module, so
        $v_1 = -v_2 = m \cdot x_2$.
  line_of_action:
    kind: drawing
    label:
      de: >-
        Rad 1 treibt und bewegt sich wie eingezeichnet. Zu sehen sind Grund- und Kopfkreise. Zeichnen Sie die
        Eingriffslinie und die Enden der Eingriffsstrecke.
      en: >-
        Wheel 1 drives, and moves as shown. You see the base and tip circles. Draw the line of action and the ends
        of the path of contact.
    points: 2
    x: {low: -3.2, high: 3.2}
    y: {low: -2, high: 2}
    same_scale: true
    scenery:
      base_1: {points: 0 | 4; -2.5 | 1.193; 2.5 | 1.193, style: arc, label: $d_b1$, side: right}
      tip_1: {points: 0 | 4; -2.6 | 0.327; 2.6 | 0.327, style: arc, label: $d_a1$, side: right}
      base_2: {points: 0 | -6; 2.5 | -0.946; -2.5 | -0.946, style: arc, label: $d_b2$, side: left}
      tip_2: {points: 0 | -6; 2.6 | -0.043; -2.6 | -0.043, style: arc, label: $d_a2$, side: left}
      pitch: {points: 0 | 0, style: dot}
      motion: {points: '-0.6 | 1.1; 0.6 | 1.1', style: arrow}
      name_1: {points: 0 | 1.3, style: text, label: {de: Rad 1, en: Wheel 1}}
      name_2: {points: 0 | -1.2, style: text, label: {de: Rad 2, en: Wheel 2}, side: down}
      pitch_name: {points: 0.08 | 0.1, style: text, label: C, side: right}
    items:
      action:
        label: {de: Eingriffslinie, en: Line of action}
        model: '-1.286 | 0.468; 1.928 | -0.702'
        hint:
          de: Sie berührt beide Grundkreise, und Rad 1 drückt entlang ihr auf Rad 2.
          en: It touches both base circles, and wheel 1 pushes wheel 2 along it.
        also: '-1.111 | 0.404; 1.039 | -0.378'
      start:
        label: {de: Beginn des Eingriffs, en: Start of contact}
        tool: point
        model: '-1.111 | 0.404'
        hint: {de: Zuerst berührt der Kopf des getriebenen Rades., en: The tip of the driven wheel touches first.}
      end:
        label: {de: Ende des Eingriffs, en: End of contact}
        tool: point
        model: 1.039 | -0.378
        hint: {de: Zuletzt berührt der Kopf des treibenden Rades., en: The tip of the driving wheel touches last.}
    explanation:
      de: >-
        Die Eingriffslinie ist die gemeinsame Tangente der Grundkreise durch den Wälzpunkt C, senkrecht zu den
        tragenden Flanken. Der Eingriff beginnt am Kopfkreis von Rad 2 und endet an dem von Rad 1.
      en: >-
        The line of action is the common tangent of the base circles through the pitch point C, normal to the loaded
        flanks. Contact starts at the tip circle of wheel 2 and ends at that of wheel 1.
