format: 1
id: theory-undercut-and-contact
topic: gears
title: {de: Unterschnitt und Eingriff, en: Undercut and contact}
text:
  de: >-
    Das Ritzel 1 einer geradverzahnten Stirnradstufe hat so wenige Zähne, dass es beim Wälzfräsen
    unterschnitten würde. Es kämmt mit dem deutlich größeren Rad 2.
  en: >-
    Pinion 1 of a spur gear stage has so few teeth that hobbing would undercut it. It meshes with the much
    larger wheel 2.
shuffle: true
givens:
  way: {original: 1, one_of: [1, -1], listed: false, label: {de: Drehsinn, en: Sense of rotation}}
parts:
  origin:
    kind: choice
    label: {de: "Wie entsteht der Unterschnitt?", en: "How does the undercut come about?"}
    options:
      - label:
          de: Der Kopf des Werkzeugs schneidet beim Abwälzen ein Stück der fertigen Fußflanke weg.
          en: As it rolls past, the tip of the tool cuts away a piece of the finished lower flank.
        right: true
      - label:
          de: Der Fuß des Werkzeugs schneidet beim Abwälzen ein Stück der Kopfflanke weg.
          en: As it rolls past, the root of the tool cuts away a piece of the upper flank.
        hint: {de: Unterschnitt schwächt den Zahn gegen Biegung., en: Undercut weakens the tooth in bending.}
      - label:
          de: Die beiden Flanken eines Zahns treffen sich schon unterhalb des Kopfkreises.
          en: The two flanks of a tooth meet before they have reached the tip circle.
        hint: {de: Das ist die Spitzengrenze., en: That is a pointed tooth.}
      - label:
          de: Der Zahn weicht beim Fräsen elastisch aus und behält am Fuß ein Aufmaß.
          en: The tooth deflects elastically during hobbing and keeps excess stock at its root.
        hint: {de: Unterschnitt folgt allein aus der Geometrie., en: Undercut follows from the geometry alone.}
    explanation:
      de: >-
        Eine Evolvente entsteht nur bis zu dem Punkt, in dem die Eingriffslinie den Grundkreis berührt. Reicht die
        gerade Flanke des Werkzeugs darüber hinaus, höhlt sein Kopf den Zahnfuß aus. Das schwächt den Zahn und verkürzt den Eingriff.
      en: >-
        An involute is generated only up to the point where the line of action touches the base circle. If the
        tool's straight flank reaches beyond it, its tip hollows out the root. That weakens the tooth and shortens the contact.
  avoid_undercut:
    kind: short-answer
    points: 2
    need: 2
    label:
      de: Nennen Sie zwei Abhilfen gegen den Unterschnitt, bei denen Achsabstand und Übersetzung bleiben.
      en: Name two remedies for the undercut that keep the centre distance and the ratio.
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
      de: Eine V-Null-Verzahnung oder ein kleinerer Modul mit mehr Zähnen.
      en: A V-zero shift, or a smaller module with more teeth.
    explanation:
      de: >-
        Im V-Null-Getriebe erhält das Ritzel eine positive Verschiebung, die das große Rad ausgleicht. Ein kleinerer
        Modul bringt mehr Zähne auf denselben Teilkreis. Schrägverzahnung und ein größerer Eingriffswinkel senken die Grenzzähnezahl.
      en: >-
        In a V-zero pair the pinion gets a positive shift, which the large wheel makes up for. A smaller module puts
        more teeth on the same reference circle. Helical teeth and a larger pressure angle lower the least tooth count.
  v_zero_shift:
    kind: formula
    label:
      de: Das Rad 2 eines V-Null-Getriebes ist um die Länge $V_2$ verschoben. Geben Sie die Verschiebung des Ritzels an.
      en: Wheel 2 of a V-zero pair is shifted by the length $V_2$. Give the shift of the pinion.
    symbol: V_1
    symbols:
      V_2: {label: {de: "Profilverschiebung des Rades, mit Vorzeichen", en: "Profile shift of the wheel, with its sign"}, range: [-2, -0.3]}
      m: {label: {de: Modul, en: Module}, range: [2, 6]}
      x_2: {label: {de: Profilverschiebungsfaktor des Rades, en: Shift coefficient of the wheel}, formula: V_2 / m}
      z_1: {label: {de: Zähnezahl des Ritzels, en: Tooth count of the pinion}, range: [9, 13]}
      z_2: {label: {de: Zähnezahl des Rades, en: Tooth count of the wheel}, range: [30, 70]}
    key: -V_2
    mistakes:
      - formula: V_2
        hint: {de: So würde sich der Achsabstand ändern., en: That would change the centre distance.}
      - formula: -V_2 * z_1 / z_2
        hint: {de: Die Zähnezahlen spielen hier keine Rolle., en: The tooth counts play no part here.}
      - formula: -x_2
        hint: {de: Gefragt ist eine Länge und kein Faktor., en: A length is asked for and not a coefficient.}
    explanation:
      de: >-
        Der Achsabstand bleibt, wenn $x_1 + x_2 = 0$ ist. Beide Räder haben denselben Modul, also sind auch die
        Verschiebungen $V = x\,m$ entgegengesetzt gleich.
      en: >-
        The centre distance is kept if $x_1 + x_2 = 0$. Both gears have the same module, so the shifts
        $V = x\,m$ are equal and opposite too.
  contact_ratio_factor:
    kind: formula
    label:
      de: Mit welchem Überdeckungsfaktor rechnet DIN 3990 die Zahnfußspannung einer Geradverzahnung?
      en: Which contact ratio factor does DIN 3990 use for the root stress of spur gears?
    symbol: Y_epsilon
    symbols:
      epsilon_alpha:
        label: {de: Profilüberdeckung, en: Transverse contact ratio}
        range: [1.1, 1.9]
        also: [eps_alpha, epsilon, eps, epsilon_a, eps_a]
    key: 0.25 + 0.75 / epsilon_alpha
    mistakes:
      - formula: 1 / epsilon_alpha
        hint: {de: Das ist eine ältere und gröbere Näherung., en: That is an older and coarser approximation.}
      - formula: 0.75 + 0.25 / epsilon_alpha
        hint: {de: Prüfen Sie die Reihenfolge der Zahlen., en: Check the order of the numbers.}
      - formula: 0.25 + 0.75 * epsilon_alpha
        hint: {de: Mehr Überdeckung entlastet den Zahnfuß., en: More overlap relieves the root.}
      - formula: sqrt((4 - epsilon_alpha) / 3)
        hint: {de: Dieser Faktor gehört zur Flankenpressung., en: That factor belongs to the contact stress.}
    explanation:
      de: >-
        Der Formfaktor setzt die ganze Kraft am Zahnkopf an. Dort trägt aber ein zweites Zahnpaar mit, und die volle
        Kraft wirkt erst an einem kürzeren Hebel. Deshalb ist der Faktor 1 bei $\varepsilon_\alpha = 1$ und sinkt mit wachsender Überdeckung.
      en: >-
        The form factor puts the whole force at the tip. But a second pair of teeth shares the load there, and the
        full force acts only on a shorter lever. So the factor is 1 at $\varepsilon_\alpha = 1$ and falls as the contact ratio grows.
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
      motion: {points: '-0.6 * way | 1.1; 0.6 * way | 1.1', style: arrow}
      name_1: {points: 0 | 1.3, style: text, label: {de: Rad 1, en: Wheel 1}}
      name_2: {points: 0 | -1.2, style: text, label: {de: Rad 2, en: Wheel 2}, side: down}
      pitch_name: {points: 0.08 | 0.1, style: text, label: C, side: right}
    items:
      action:
        label: {de: Eingriffslinie, en: Line of action}
        model: '-1.286 * way | 0.468; 1.928 * way | -0.702'
        hint:
          de: Sie berührt beide Grundkreise, und Rad 1 drückt entlang ihr auf Rad 2.
          en: It touches both base circles, and wheel 1 pushes wheel 2 along it.
        also: '-1.111 * way | 0.404; 1.039 * way | -0.378'
      start:
        label: {de: Beginn des Eingriffs, en: Start of contact}
        tool: point
        model: '-1.111 * way | 0.404'
        hint: {de: Zuerst berührt der Kopf des getriebenen Rades., en: The tip of the driven wheel touches first.}
      end:
        label: {de: Ende des Eingriffs, en: End of contact}
        tool: point
        model: 1.039 * way | -0.378
        hint: {de: Zuletzt berührt der Kopf des treibenden Rades., en: The tip of the driving wheel touches last.}
    explanation:
      de: >-
        Die Eingriffslinie ist die gemeinsame Tangente der Grundkreise durch den Wälzpunkt C, senkrecht zu den
        tragenden Flanken. Der Eingriff beginnt am Kopfkreis von Rad 2 und endet an dem von Rad 1.
      en: >-
        The line of action is the common tangent of the base circles through the pitch point C, normal to the loaded
        flanks. Contact starts at the tip circle of wheel 2 and ends at that of wheel 1.
