format: 1
id: shaft-fatigue-safety
topic: shafts
title: {de: Dauerfestigkeit einer Getriebewelle, en: Fatigue strength of a gear shaft}
text:
  de: |
    Die Antriebswelle eines Förderbandgetriebes dreht sich gleichförmig. Ihr gefährdeter Querschnitt, ein
    Vollkreis, liegt zwischen dem Schrägstirnrad und dem Festlager. Dort wirken ein gleichbleibendes Drehmoment,
    eine gleichbleibende Axialkraft und ein Biegemoment, das im Raum feststeht. Die Querkraft bleibt außer Acht.

    Führen Sie den Nachweis gegen Dauerbruch mit

    $$S_D = \frac{1}{\sqrt{\left(\frac{\sigma_{zda}}{\sigma_{zdADK}} + \frac{\sigma_{ba}}{\sigma_{bADK}}\right)^2 + \left(\frac{\tau_{ta}}{\tau_{tADK}}\right)^2}}$$

    In den Zählern stehen die Amplituden der Nennspannungen. Die ertragbaren Amplituden in den Nennern enthalten
    schon Kerbwirkung und Mittelspannungseinfluss.
  en: |
    The input shaft of a conveyor's gearbox turns at constant speed. Its critical section, a solid circle, lies
    between the helical wheel and the locating bearing. It carries a steady torque, a steady axial force and a
    bending moment that is fixed in space. Disregard the shear force.

    Prove it against fatigue with

    $$S_D = \frac{1}{\sqrt{\left(\frac{\sigma_{zda}}{\sigma_{zdADK}} + \frac{\sigma_{ba}}{\sigma_{bADK}}\right)^2 + \left(\frac{\tau_{ta}}{\tau_{tADK}}\right)^2}}$$

    The numerators are the amplitudes of the nominal stresses. The endurable amplitudes in the denominators
    already allow for the notch and for the mean stress.
figure: loaded_shaft_section
givens:
  M_t:
    unit: N*m
    original: 300
    range: [0.25 * sigma_bADK * W_t, 0.6 * sigma_bADK * W_t]
    step: 10
    label: {de: Drehmoment, en: Torque}
  M_b:
    unit: N*m
    original: 80
    range: [0.72 * sigma_bADK * W_b / S_min, 1.28 * sigma_bADK * W_b / S_min]
    step: 5
    label: {de: Biegemoment, en: Bending moment}
  F_ax:
    unit: kN
    original: 1.3
    range: [0.3 * M_t / d, 0.6 * M_t / d]
    step: 0.1
    label: {de: Betrag der Axialkraft, en: Size of the axial force}
  d:
    unit: mm
    original: 20
    one_of: [20, 22, 25, 28, 30, 32, 35, 40, 45]
    label: {de: Wellendurchmesser, en: Shaft diameter}
  sigma_zdADK:
    unit: N/mm^2
    formula: 0.8 * sigma_bADK
    step: 5
    label: {de: Ertragbare Amplitude bei Zug/Druck, en: Endurable axial amplitude}
  sigma_bADK:
    unit: N/mm^2
    original: 100
    range: [90, 170]
    step: 5
    label: {de: Ertragbare Amplitude bei Biegung, en: Endurable amplitude in bending}
  tau_tADK:
    unit: N/mm^2
    formula: 0.6 * sigma_bADK
    step: 5
    label: {de: Ertragbare Amplitude bei Torsion, en: Endurable amplitude in torsion}
  S_min: {original: 1.2, one_of: [1.2, 1.3, 1.5, 1.8], label: {de: Geforderte Sicherheit, en: Required safety}}
steps:
  A: {unit: mm^2, formula: sections.circle_area(d), label: {de: Querschnittsfläche, en: Cross-section}}
  W_t:
    unit: mm^3
    formula: sections.torsion_modulus(d)
    label: {de: Widerstandsmoment gegen Torsion, en: Section modulus in torsion}
    mistakes:
      - formula: sections.bending_modulus(d)
        hint:
          de: Für die Torsion haben Sie das Widerstandsmoment gegen Biegung verwendet.
          en: You have used the section modulus in bending for the torsion.
  W_b:
    unit: mm^3
    formula: sections.bending_modulus(d)
    label: {de: Widerstandsmoment gegen Biegung, en: Section modulus in bending}
    mistakes:
      - formula: sections.torsion_modulus(d)
        hint:
          de: Für die Biegung haben Sie das Widerstandsmoment gegen Torsion verwendet.
          en: You have used the section modulus in torsion for the bending.
  sigma_zdm:
    unit: N/mm^2
    formula: sections.axial_stress(F_ax, A)
    points: 1
    label: {de: Nennspannung aus der Axialkraft (Betrag), en: Nominal stress from the axial force (size)}
    mistakes:
      - formula: F_ax / (pi * d^2)
        hint: {de: Gegeben ist der Durchmesser und nicht der Radius., en: The given size is a diameter and not a radius.}
  tau_tm:
    unit: N/mm^2
    formula: M_t / W_t
    points: 1
    label: {de: Nennspannung aus dem Drehmoment, en: Nominal stress from the torque}
  sigma_ba:
    unit: N/mm^2
    formula: sections.bending_stress(M_b, W_b)
    points: 1
    label: {de: Nennspannung aus dem Biegemoment, en: Nominal stress from the bending moment}
    note:
      de: Die Welle dreht sich unter dem feststehenden Moment. Die Biegespannung wechselt also um den Mittelwert null.
      en: The shaft turns under the fixed moment, so the bending stress alternates about a mean of zero.
  sigma_mv:
    unit: N/mm^2
    formula: sections.von_mises(sigma_zdm, tau_tm)
    points: 2
    label: {de: Vergleichsmittelspannung nach von Mises, en: Equivalent mean stress after von Mises}
    mistakes:
      - formula: sections.von_mises(sigma_zdm + sigma_ba, tau_tm)
        hint:
          de: Sie haben die Biegespannung mitgezählt. Welchen Mittelwert hat sie in einer drehenden Welle?
          en: You have counted the bending stress in. What is its mean in a turning shaft?
      - formula: hypot(sigma_zdm, tau_tm)
        hint:
          de: Die Schubspannung wiegt in der Vergleichsspannung schwerer als die Normalspannung.
          en: In the equivalent stress, shear weighs more than normal stress.
  sigma_zda:
    unit: N/mm^2
    formula: 0 [N/mm^2]
    label: {de: Amplitude aus der gleichbleibenden Axialkraft, en: Amplitude from the steady axial force}
  tau_ta:
    unit: N/mm^2
    formula: 0 [N/mm^2]
    label: {de: Amplitude aus dem gleichbleibenden Drehmoment, en: Amplitude from the steady torque}
  S_D:
    formula: shafts.fatigue_safety(sigma_zda, sigma_zdADK, sigma_ba, sigma_bADK, tau_ta, tau_tADK)
    points: 2
    range: [0, null]
    label: {de: Sicherheit gegen Dauerbruch, en: Safety against fatigue}
    mistakes:
      - formula: shafts.fatigue_safety(sigma_zdm, sigma_zdADK, sigma_ba, sigma_bADK, tau_tm, tau_tADK)
        hint:
          de: Sie haben gleichbleibende Spannungen als Amplituden eingesetzt.
          en: You have put in steady stresses as amplitudes.
      - formula: sigma_bADK / (M_b / W_t)
        hint:
          de: Für die Biegung haben Sie das Widerstandsmoment gegen Torsion verwendet.
          en: You have used the section modulus in torsion for the bending.
  fatigue_safe:
    formula: S_D >= S_min
    points: 1
    label: {de: "Ist der Nachweis gegen Dauerbruch erbracht?", en: "Does the shaft pass the proof against fatigue?"}
    note:
      de: Über das Fließen sagt dieses Ergebnis nichts. Dafür verlangt DIN 743 einen eigenen Nachweis mit den Höchstspannungen.
      en: This result says nothing of yielding, for which DIN 743 demands a proof of its own with the peak stresses.
require:
  - clear(S_D, S_min, 4 [%])
parts:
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
        DIN 743 gilt für Wellen und Achsen aus Stahl, von −40 °C bis 150 °C und in korrosionsfreier Umgebung. Sie
        erfasst Zug/Druck, Biegung und Torsion; Querkraftschub darf nicht überwiegen, und die Welle darf nicht knicken.
      en: >-
        DIN 743 holds for shafts and axles of steel, from −40 °C to 150 °C and in surroundings free of corrosion. It
        covers axial load, bending and torsion; transverse shear must not dominate, and the shaft must not buckle.
  haigh:
    kind: drawing
    label:
      de: Vervollständigen Sie das Haigh-Diagramm mit geraden Grenzlinien.
      en: Complete the Haigh diagram with straight limit lines.
    points: 3
    x: {label: $sigma_m$, high: 11.5}
    y: {label: $sigma_a$, high: 8}
    same_scale: true
    scenery:
      reversed_strength: {points: 0 | 3.5, style: dot, label: $sigma_WK$, side: left}
      yield_up: {points: 0 | 7, style: dot, label: $sigma_FK$, side: left}
      yield_right: {points: 7 | 0, style: dot, label: $sigma_FK$, side: down}
      tensile: {points: 9.5 | 0, style: dot, label: $sigma_B$, side: down}
    items:
      fatigue:
        label: {de: Dauerfestigkeitsgerade, en: Fatigue line}
        model: 0 | 3.5; 5.54 | 1.46
        hint:
          de: Sie beginnt bei der Wechselfestigkeit und fällt zur Zugfestigkeit hin.
          en: It starts at the reversed strength and falls towards the tensile strength.
      yielding:
        label: {de: Fließgerade, en: Yield line}
        model: 0 | 7; 7 | 0
        hint:
          de: Auf ihr erreicht die Oberspannung die Fließgrenze.
          en: On it the upper stress reaches the yield limit.
        also: 5.54 | 1.46; 7 | 0
      safe:
        label: {de: Zulässiger Bereich, en: Safe region}
        tool: region
        model: 0 | 0; 0 | 3.5; 5.54 | 1.46; 7 | 0
        hint: {de: Beide Grenzen müssen eingehalten sein., en: Both limits must be kept.}
      reversed:
        label: {de: Ein Punkt für reine Wechselspannung, en: A point of fully reversed stress}
        tool: point
        model: 0 | 2
        checks: [{test: ends, at: 0 | *, hint: {de: Ihre Mittelspannung ist null., en: Its mean stress is zero.}}]
      pulsating:
        label: {de: Gerade der reinen Schwellspannungen, en: Line of stresses that pulsate from zero}
        model: 0 | 0; 2.5 | 2.5
        hint: {de: Ihre Unterspannung ist null., en: Their lower stress is zero.}
      static:
        label: {de: Ein Punkt für ruhende Spannung, en: A point of constant stress}
        tool: point
        model: 3.5 | 0
        checks: [{test: ends, at: '* | 0', hint: {de: Ihr Ausschlag ist null., en: Its amplitude is zero.}}]
    explanation:
      de: >-
        Zulässig ist, was unter beiden Geraden liegt. Wechselspannungen liegen auf der senkrechten Achse, ruhende
        auf der waagerechten und Schwellspannungen auf der Winkelhalbierenden.
      en: >-
        What lies below both lines is safe. Reversed stresses lie on the vertical axis, constant ones on the
        horizontal axis, and pulsating ones on the bisector.
  internal_loads:
    kind: drawing
    label:
      de: >-
        Das Drehmoment kommt von der Kupplung K, und B ist das Festlager. Am Rad greifen oben eine Radialkraft nach
        unten und eine kleine Axialkraft zu B hin an. Skizzieren Sie die Verläufe. Zug ist positiv, ebenso ein
        Biegemoment, das die Unterseite dehnt.
      en: >-
        The torque comes from the coupling K, and B is the locating bearing. At the top of the wheel act a radial
        force downwards and a small axial force towards B. Sketch the diagrams. Tension is positive, and so is a
        bending moment that stretches the underside.
    points: 3
    scenery:
      at_K: {points: 0.5 | 0, style: mark, label: K}
      at_A: {points: 2.5 | 0, style: mark, label: A}
      at_wheel: {points: 5.5 | 0, style: mark, label: {de: Rad, en: Wheel}}
      at_B: {points: 9 | 0, style: mark, label: B}
    x: {label: $x$}
    y: {low: -5, high: 5}
    items:
      normal:
        label: {de: Normalkraft, en: Normal force}
        tool: curve
        model: 0.5 | 0; 5.5 | 0; 5.5 | -2; 9 | -2
        checks:
          - test: alike
            hint: {de: Nur das Festlager nimmt Axialkraft auf., en: Only the locating bearing takes an axial force.}
      torque:
        label: {de: Torsionsmoment, en: Torque}
        tool: curve
        model: 0.5 | -3.5; 5.5 | -3.5; 5.5 | 0; 9 | 0
        also: 0.5 | 3; 5.5 | 3; 5.5 | 0; 9 | 0
        checks:
          - test: alike
            hint:
              de: Es wirkt nur zwischen Einleitung und Abnahme.
              en: It acts only between where it enters and where it leaves.
      moment:
        label: {de: Biegemoment in der Ebene der Radialkraft, en: Bending moment in the plane of the radial force}
        tool: curve
        model: 0.5 | 0; 2.5 | 0; 5.5 | 2.2; 5.5 | 3.8; 9 | 0
        checks:
          - test: alike
            hint: {de: Die Axialkraft greift außerhalb der Achse an., en: The axial force acts away from the axis.}
    explanation:
      de: >-
        Die Axialkraft drückt vom Rad zum Festlager, und das Drehmoment läuft von der Kupplung zum Rad. Das
        Biegemoment springt am Rad um $F_a\,d_1/2$.
      en: >-
        The axial force compresses the shaft from the wheel to the locating bearing, and the torque runs from the
        coupling to the wheel. At the wheel the bending moment jumps by $F_a\,d_1/2$.
