format: 1
id: spring-nested-set-design
topic: springs
title: {de: Eine Druckfeder zum Federsatz ergänzen, en: Adding an inner spring}
text:
  de: |
    In einer Spannvorrichtung trägt die Schraubendruckfeder 1 die ruhende Kraft {F_max}. Prüfen Sie zuerst diese
    Feder allein.

    Nach einem Umbau soll die Vorrichtung {F_ges} aufnehmen und dabei höchstens {f_neu} einfedern. Dazu wird
    eine zweite Feder aus demselben Werkstoff in die erste gestellt. Beide liegen vom Federweg null an
    denselben zwei Platten an. Legen Sie Feder 2 aus und prüfen Sie die Normfeder, die dafür in Frage kommt.

    Weil die Last ruht, rechnen Sie überall mit Nennspannungen, also ohne den Spannungsbeiwert $k$.
  en: |
    In a clamping fixture, the helical compression spring 1 carries a static force of {F_max}. First check
    this spring on its own.

    After a redesign the fixture must take {F_ges} and deflect by no more than {f_neu}. To that end a second
    spring of the same material is placed inside the first. Both touch the same two plates from zero travel
    on. Size spring 2, then check the standard spring that comes into question.

    As the load is static, work with nominal stresses throughout, that is without the curvature factor $k$.
figure: spring_set_to_design
tables: [springs.mean_diameters]
givens:
  F_max:
    unit: N
    original: 2200
    range: [0.65 * F_1_zul, 1.2 * F_1_zul]
    step: 50
    label: {de: Ruhende Kraft auf Feder 1 allein, en: Static force on spring 1 alone}
  d_1: {unit: mm, original: 8, one_of: [5, 6.3, 8], label: {de: Drahtdurchmesser der Feder 1, en: Wire diameter of spring 1}}
  w_1_max: {original: 8.3, one_of: [6.6, 8.3], hidden: true}
  D_m1:
    unit: mm
    original: 63
    formula: springs.standard_mean_diameter(w_1_max * d_1)
    label: {de: Mittlerer Windungsdurchmesser der Feder 1, en: Mean coil diameter of spring 1}
  i_f1: {original: 12.5, one_of: [5.5, 8.5, 12.5], label: {de: Federnde Windungen der Feder 1, en: Active coils of spring 1}}
  G: {unit: N/mm^2, original: 80000, label: {de: Schubmodul, en: Shear modulus}}
  tau_zul:
    unit: N/mm^2
    original: 900
    range: [740, 920]
    step: 20
    symbol: {de: tau_zul, en: tau_perm}
    label: {de: Zulässige Schubspannung, en: Permissible shear stress}
  s_n1:
    unit: mm
    original: 169
    range: [0.8 * F_1_zul / c_1, F_1_zul / c_1]
    step: 1
    label: {de: Größter zulässiger Federweg der Feder 1, en: Largest permissible travel of spring 1}
  F_ges:
    unit: N
    original: 2435
    # So that the equal-stress diameter lies between 0.6 and 1 times that of spring 1.
    range: ["F_1 * (1 + (d_2 / d_1)^3)", "F_1 * (1 + (d_2 / d_1)^3 / 0.6)"]
    step: 5
    symbol: {de: F_ges, en: F_tot}
    label: {de: Kraft auf den Federsatz, en: Force on the pair}
  f_neu:
    unit: mm
    original: 120
    range: [0.75 * s_n1, s_n1]
    step: 1
    symbol: {de: f_neu, en: f_new}
    label: {de: Größter Federweg nach dem Umbau, en: Largest travel after the redesign}
  d_near: {unit: mm, original: 6.3, range: [0.58 * d_1, 0.85 * d_1], digits: 3, hidden: true}
  d_2:
    unit: mm
    original: 6.3
    formula: 3.2 [mm] if d_near < 3.6 [mm] else 4 [mm] if d_near < 4.5 [mm] else 5 [mm] if d_near < 5.6 [mm] else 6.3 [mm]
    label: {de: Drahtdurchmesser der Feder 2, en: Wire diameter of spring 2}
  i_near: {original: 12.5, range: [0.7 * i_f2_req, 1.45 * i_f2_req], digits: 3, hidden: true}
  i_f2_chosen:
    original: 12.5
    formula: 3.5 if i_near < 4.4 else 5.5 if i_near < 6.8 else 8.5 if i_near < 10.3 else 12.5 if i_near < 15.2 else 18.5
    symbol: i_f2_N
    label: {de: Federnde Windungen der lieferbaren Normfeder 2, en: Active coils of the standard spring 2 in stock}
  s_n2:
    unit: mm
    original: 140
    range: [0.65 * F_2_zul / c_2_chosen, F_2_zul / c_2_chosen]
    step: 1
    label: {de: Größter zulässiger Federweg der Normfeder 2, en: Largest permissible travel of the standard spring 2}
steps:
  F_1_zul: {unit: N, formula: "springs.force_at_stress(tau_zul, D_m1, d_1)", hidden: true}
  F_2_zul: {unit: N, formula: "springs.force_at_stress(tau_zul, D_m2_chosen, d_2)", hidden: true}
  M_t1:
    unit: N*m
    formula: springs.wire_torque(F_max, D_m1)
    label: {de: Torsionsmoment im Draht der Feder 1, en: Torque in the wire of spring 1}
    mistakes:
      - formula: F_max * D_m1
        hint:
          de: Der Hebelarm der Federkraft reicht nur von der Federachse bis zur Drahtmitte.
          en: The force's lever arm reaches only from the spring's axis to the centre of the wire.
  W_t1:
    unit: mm^3
    formula: sections.torsion_modulus(d_1)
    label: {de: Widerstandsmoment des Drahts gegen Torsion, en: Section modulus of the wire in torsion}
  tau_1:
    unit: N/mm^2
    formula: M_t1 / W_t1
    points: 1
    intro: {de: "**Feder 1 allein** unter der Kraft {F_max}.", en: "**Spring 1 alone** under the force of {F_max}."}
    label: {de: Schubspannung in Feder 1, en: Shear stress in spring 1}
    mistakes:
      - formula: springs.curvature_factor(D_m1 / d_1) * M_t1 / W_t1
        hint:
          de: Bei ruhender Last bleibt die Drahtkrümmung außer Acht.
          en: Under a static load the curvature of the wire is left out.
  stress_ok:
    formula: tau_1 <= tau_zul
    points: 0.5
    label: {de: "Ist diese Spannung zulässig?", en: "Is this stress permissible?"}
  c_1:
    unit: N/mm
    formula: springs.rate(G, d_1, D_m1, i_f1)
    points: 1
    label: {de: Rate der Feder 1, en: Rate of spring 1}
    mistakes:
      - formula: springs.rate(G, d_1, D_m1, 1)
        hint:
          de: Das ist die Rate einer einzigen Windung. Alle federnden Windungen geben nach.
          en: That is the rate of a single coil. All the active coils deflect.
  f_max:
    unit: mm
    formula: springs.deflection(F_max, c_1)
    label: {de: Federweg der Feder 1 allein, en: Travel of spring 1 alone}
  travel_1_ok:
    formula: f_max <= s_n1
    points: 0.5
    label: {de: "Hält Feder 1 ihren zulässigen Federweg ein?", en: "Does spring 1 keep within its permissible travel?"}
  c_ges:
    unit: N/mm
    formula: F_ges / f_neu
    symbol: {de: c_ges, en: c_tot}
    label: {de: Nötige Rate des Federsatzes, en: Rate that the pair needs}
  c_2:
    unit: N/mm
    formula: c_ges - c_1
    label: {de: Nötige Rate der Feder 2, en: Rate that spring 2 needs}
  F_1:
    unit: N
    formula: c_1 * f_neu
    label: {de: Kraft in Feder 1 im Federsatz, en: Force in spring 1 of the pair}
    mistakes:
      - formula: F_max
        hint:
          de: Im Federsatz federt Feder 1 anders weit ein als zuvor. Damit ändert sich auch ihre Kraft.
          en: In the pair, spring 1 deflects by a different amount than before, so its force changes too.
  F_2:
    unit: N
    formula: F_ges - F_1
    points: 1
    intro:
      de: >-
        **Auslegung der Feder 2.** Der Federsatz soll unter {F_ges} genau {f_neu} einfedern, und in beiden
        Drähten soll dabei dieselbe Spannung herrschen.
      en: >-
        **Sizing spring 2.** The pair is to deflect by exactly {f_neu} under {F_ges}, with the same stress in
        both wires.
    label: {de: Kraft in Feder 2, en: Force in spring 2}
  D_m2:
    unit: mm
    formula: D_m1 * (F_ges - F_2) / F_2 * (d_2 / d_1)^3
    accept: ["D_m1 * F_1 / F_2 * (d_2 / d_1)^3"]
    points: 1
    label: {de: Mittlerer Windungsdurchmesser für gleiche Spannung, en: Mean coil diameter for equal stress}
    note:
      de: Gleiche Spannung heißt, dass $F \cdot D_m / d^3$ für beide Federn gleich groß ist.
      en: Equal stress means that $F \cdot D_m / d^3$ is the same for both springs.
    mistakes:
      - formula: D_m1 * F_1 / F_2 * (d_2 / d_1)^4
        hint:
          de: Der Drahtdurchmesser geht in die Spannung mit einer anderen Potenz ein als in die Rate.
          en: The wire diameter enters the stress with a different power than it enters the rate.
  i_f2:
    formula: springs.coils_for_rate(G, d_2, D_m2, c_2)
    label: {de: Federnde Windungen bei diesem Durchmesser, en: Active coils at this diameter}
  D_m2_chosen:
    unit: mm
    formula: springs.standard_mean_diameter(D_m2)
    points: 0.5
    tolerance: exact
    margin: 3 %
    symbol: D_m2_N
    label:
      de: Nächstkleinerer Normdurchmesser aus der Tabelle
      en: Next smaller standard diameter from the table
  i_f2_req:
    formula: springs.coils_for_rate(G, d_2, D_m2_chosen, c_2)
    accept: ["springs.coils_for_rate(G, d_2, D_m2_chosen, F_2 / f_neu)"]
    points: 1
    symbol: {de: i_f2_erf, en: i_f2_req}
    label:
      de: Federnde Windungen, die beim Normdurchmesser die nötige Rate ergeben (ungerundet)
      en: Active coils that give the required rate at the standard diameter (unrounded)
    mistakes:
      - formula: i_f2
        hint:
          de: Setzen Sie den Normdurchmesser ein, nicht den berechneten.
          en: Put in the standard diameter and not the computed one.
      - formula: springs.coils_for_rate(G, d_2, D_m2_chosen, c_ges)
        hint:
          de: Feder 2 muss nur einen Teil der Rate des Federsatzes beisteuern.
          en: Spring 2 has to supply only a part of the pair's rate.
  c_2_chosen:
    unit: N/mm
    formula: springs.rate(G, d_2, D_m2_chosen, i_f2_chosen)
    symbol: c_2_N
    label: {de: Rate der Normfeder 2, en: Rate of the standard spring 2}
  f_set:
    unit: mm
    formula: F_ges / springs.parallel_rate(c_1, c_2_chosen)
    points: 1
    symbol: {de: f_Satz, en: f_set}
    label: {de: "Federweg unter {F_ges} mit der Normfeder", en: "Travel under {F_ges} with the standard spring"}
    note:
      de: Mit der Normfeder sind die Spannungen in beiden Drähten nicht mehr gleich.
      en: With the standard spring the stresses in the two wires are no longer equal.
    mistakes:
      - formula: F_ges / springs.series_rate(c_1, c_2_chosen)
        hint:
          de: So rechnet man, wenn dieselbe Kraft nacheinander durch beide Federn läuft.
          en: That holds where the same force passes through one spring after the other.
  design_travel_ok:
    formula: f_set <= f_neu
    points: 0.25
    label: {de: "Bleibt der Federweg bei höchstens {f_neu}?", en: "Is the travel at most {f_neu}?"}
  standard_travel_ok:
    formula: f_set <= s_n1 and f_set <= s_n2
    points: 0.25
    label:
      de: "Halten dabei beide Federn ihren zulässigen Federweg ein?"
      en: "Do both springs keep within their permissible travel?"
  clearance:
    unit: mm
    formula: (D_m1 - d_1) / 2 - (D_m2_chosen + d_2) / 2
    points: 0.75
    tolerance: 0.05 mm
    symbol: Δr
    label:
      de: Radialer Spalt zwischen Feder 1 und der Normfeder 2 (negativ, falls sie sich überschneiden)
      en: Radial gap between spring 1 and the standard spring 2 (negative if they overlap)
    mistakes:
      - formula: (D_m1 - D_m2_chosen) / 2
        hint:
          de: Das ist der Abstand der Drahtmitten. Auch die Drähte brauchen Platz.
          en: That is the distance between the wires' centres. The wires take up room too.
      - formula: (D_m1 - d_1) / 2 - (D_m2_chosen - d_2) / 2
        hint:
          de: Es kommt auf die Außenseite der inneren Feder an.
          en: It is the outside of the inner spring that matters.
      - formula: D_m1 - d_1 - D_m2_chosen - d_2
        hint:
          de: Das ist der Unterschied der Durchmesser. Gefragt ist der Spalt auf einer Seite.
          en: That is the difference in diameter. The gap on one side is asked for.
  can_be_nested:
    formula: clearance > 0
    points: 0.25
    label: {de: "Passt die Normfeder in Feder 1?", en: "Does the standard spring fit inside spring 1?"}
parts:
  arrangement:
    kind: choice
    after: travel_1_ok
    points: 0.5
    intro: {de: "**Der Federsatz** muss steifer sein als Feder 1.", en: "**The pair** must be stiffer than spring 1."}
    label: {de: "Welche Schaltung leistet das, und warum?", en: "Which arrangement achieves that, and why?"}
    options:
      - label:
          de: "Parallelschaltung: Die Wege sind gleich, und die Kräfte addieren sich."
          en: "In parallel: the travels are equal, and the two forces add up."
        right: true
      - label:
          de: "Parallelschaltung: Die Kräfte sind gleich, die Wege addieren sich."
          en: "In parallel: the forces are equal and the travels add up."
      - label:
          de: "Reihenschaltung: Die Kräfte sind gleich, die Wege addieren sich."
          en: "In series: the forces are equal and the travels add up."
        hint:
          de: Wird ein Federsatz steifer, wenn er bei gleicher Kraft weiter nachgibt?
          en: Does a pair get stiffer if it gives way further under the same force?
      - label:
          de: "Reihenschaltung: Die Wege sind gleich, und die Kräfte addieren sich."
          en: "In series: the travels are equal, and the forces add up."
    explanation:
      de: >-
        Zwischen denselben Platten legen beide Federn denselben Weg zurück. Ihre Kräfte und damit ihre Raten
        addieren sich. Eine Reihenschaltung wäre weicher als jede der Federn allein.
      en: >-
        Between the same plates both springs travel equally far. Their forces add up, and so do their rates.
        Springs in series would be softer than either spring alone.
  order:
    kind: designation
    after: i_f2_req
    points: 0.5
    intro:
      de: "**Prüfung der Normfeder.** Mit dem Normdurchmesser ist eine Feder mit {i_f2_chosen} federnden Windungen lieferbar."
      en: "**Checking the standard spring.** At the standard diameter, a spring with {i_f2_chosen} active coils is in stock."
    label:
      de: Bestellen Sie diese Feder nach dem Muster des Lieferanten, „Druckfeder DIN 2098 – $d \times D_m \times i_f$“.
      en: Order this spring in the supplier's form, “Compression spring DIN 2098 – $d \times D_m \times i_f$”.
    name: {de: Druckfeder, en: Compression spring}
    fields:
      - {type: standard, label: {de: Norm, en: Standard}, key: DIN 2098, optional: true}
      - {type: number, label: {de: Drahtdurchmesser, en: Wire diameter}, before: '-', formula: d_2, unit: mm}
      - {type: number, label: {de: Windungsdurchmesser, en: Coil diameter}, before: x, formula: D_m2_chosen, unit: mm}
      - {type: number, label: {de: Federnde Windungen, en: Active coils}, before: x, formula: i_f2_chosen}
    explanation:
      de: >-
        Zum Draht von {d_2} gehören der Normdurchmesser {D_m2_chosen} und die lieferbaren {i_f2_chosen} Windungen.
        Viele Kataloge nennen an dritter Stelle stattdessen die ungespannte Länge.
      en: >-
        The wire of {d_2} goes with the standard diameter of {D_m2_chosen} and the {i_f2_chosen} coils in stock.
        Many catalogues give the free length in the third place instead.
  layout:
    kind: drawing
    label:
      de: >-
        Feder 1 ist von vorn zu sehen. Zeichnen Sie Feder 2 so ein, dass der Satz möglichst wenig Platz braucht und
        sicher arbeitet.
      en: Spring 1 is seen from the front. Draw spring 2 so that the set takes the least room and works safely.
    points: 1
    scenery:
      lower: {points: 2 | 1; 8 | 1, style: thick}
      upper: {points: 2 | 9; 8 | 9, style: thick}
      coil_0: {points: 3 | 1.3; 7 | 2.3}
      coil_1: {points: 3 | 3.3; 7 | 4.3}
      coil_2: {points: 3 | 5.3; 7 | 6.3, label: '1', side: right}
      coil_3: {points: 3 | 7.3; 7 | 8.3}
      back: {points: 3 | 1.3; 7 | 2.3; 3 | 3.3; 7 | 4.3; 3 | 5.3; 7 | 6.3; 3 | 7.3; 7 | 8.3, style: dashed}
    items:
      room:
        label: {de: Umriss von Feder 2, en: Outline of spring 2}
        tool: region
        model: 3.9 | 1; 6.1 | 1; 6.1 | 9; 3.9 | 9
        hint: {de: Beide Federn teilen sich Achse und Platten., en: Both springs share their axis and their plates.}
        tolerance: 6
      coil:
        label: {de: Eine vordere Windung von Feder 2, en: One front coil of spring 2}
        model: 3.9 | 5.5; 6.1 | 4.5
        checks:
          - test: falling
            hint:
              de: Die Windungen dürfen sich nicht ineinander verhaken.
              en: The coils must not catch in each other.
    explanation:
      de: Feder 2 steht mittig in Feder 1 zwischen denselben Platten und ist gegensinnig gewickelt.
      en: Spring 2 stands centred inside spring 1 between the same plates, and is wound in the opposite hand.
require:
  - clear(F_1, F_max, 3 [%])
  - D_m2 > 21 [mm]
  - 4 <= D_m2_chosen / d_2 <= 20
  - abs(clearance) > 0.25 [mm]
  - 3 < i_f2_req < 24
