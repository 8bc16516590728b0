format: 1
id: spring-valve-train
topic: springs
title: {de: Feder eines Ventiltriebs, en: Spring of a valve train}
text:
  de: |
    Im Zylinderkopf eines Motors ist die Ventilfeder mit {F_V} vorgespannt. Der Nocken drückt sie bei jeder
    Umdrehung um weitere {u_H} zusammen. Prüfen Sie die Höchstspannung und die Sicherheit gegen Dauerbruch.

    - Korrigieren Sie jede Spannung mit dem Spannungsbeiwert $k$ für die Drahtkrümmung.
    - Die zulässige Höchstspannung ist die waagerechte Grenze des Goodman-Diagramms.
    - Die Sicherheit gegen Dauerbruch ist die ertragbare Hubspannung geteilt durch die vorhandene, bei
      gleichbleibender Unterspannung. Hubspannung heißt Oberspannung minus Unterspannung.

    Rechnen Sie mit den Werten weiter, die Sie ablesen. An zwei Stellen ist außerdem ein Wert zum Weiterrechnen
    vorgegeben, der absichtlich vom richtigen Ergebnis abweicht.
  en: |
    In the cylinder head of an engine, the valve spring is preloaded with {F_V}. With every turn the cam
    compresses it by a further {u_H}. Check the peak stress and the safety against fatigue.

    - Correct every stress with the curvature factor $k$.
    - The permissible peak stress is the flat top of the Goodman diagram.
    - The safety against fatigue is the endurable stroke stress divided by the actual one, at constant lower
      stress. The stroke stress is the upper stress minus the lower stress.

    Continue with the values that you read off. In two places you are also given a value to continue with,
    which differs from the right result on purpose.
figure: [spring_valve_train, spring_curvature_chart, spring_goodman_chart]
givens:
  d: {unit: mm, original: 5, one_of: [3.6, 3.8, 4, 4.25, 4.5, 5], label: {de: Drahtdurchmesser, en: Wire diameter}}
  D_m: {unit: mm, original: 28, range: [5.2 * d, 7.5 * d], step: 1, label: {de: Mittlerer Windungsdurchmesser, en: Mean coil diameter}}
  G: {unit: N/mm^2, original: 83000, label: {de: Schubmodul, en: Shear modulus}}
  i_f: {original: 5.5, one_of: [4.5, 5.5, 6.5], label: {de: Federnde Windungen, en: Active coils}}
  u_H:
    unit: mm
    original: 7.5
    range:
      - max(springs.force_at_stress(170 [N/mm^2], D_m, d) / c_F, 6 [mm])
      - min(springs.force_at_stress(400 [N/mm^2], D_m, d) / c_F, 13 [mm])
    step: 0.5
    label: {de: Ventilhub, en: Valve lift}
  F_V:
    unit: N
    original: 280
    range: ["springs.force_at_stress(130 [N/mm^2], D_m, d)", "springs.force_at_stress(390 [N/mm^2], D_m, d)"]
    step: 10
    label: {de: Vorspannkraft, en: Preload}
  rate_offset: {original: 1.12, one_of: [0.88, 0.92, 1.08, 1.12], hidden: true}
  c_given:
    unit: N/mm
    original: 60
    formula: rate_offset * c_F
    step: 1
    hand_over: c_F
    symbol: {de: c_vorg, en: c_given}
    label: {de: Federrate zum Weiterrechnen ab b), en: Rate to continue with from b) on}
  stress_offset: {original: 1.05, one_of: [0.92, 0.95, 1.05, 1.08], hidden: true}
  tau_ko_given:
    unit: N/mm^2
    original: 550
    formula: stress_offset * tau_ko
    step: 10
    hand_over: tau_ko
    symbol: {de: tau_ko_vorg, en: tau_ko_given}
    label: {de: Korrigierte Oberspannung zum Weiterrechnen in d), en: Corrected upper stress to continue with in d)}
  S_D_req:
    original: 1.5
    one_of: [1.2, 1.3, 1.4, 1.5]
    symbol: {de: S_D_erf, en: S_D_req}
    label: {de: Geforderte Sicherheit gegen Dauerbruch, en: Required safety against fatigue}
  tau_kO_0:
    unit: N/mm^2
    original: 580
    range: [410, 510]
    step: 10
    listed: false
    label: {de: Beginn der Grenzlinie im Goodman-Diagramm, en: Start of the Goodman diagram's limit line}
  q: {original: 0.8, one_of: [0.7, 0.75, 0.8, 0.85], listed: false, label: {de: Steigung der Grenzlinie, en: Slope of the limit line}}
  tau_kO_max:
    unit: N/mm^2
    original: 700
    range: [640, 780]
    step: 10
    listed: false
    label: {de: Waagerechte Grenze im Goodman-Diagramm, en: Flat top of the Goodman diagram}
steps:
  c_F:
    unit: N/mm
    formula: springs.rate(G, d, D_m, i_f)
    points: 1
    intro: {de: "**a) Federrate**", en: "**a) Spring rate**"}
    label: {de: Rate aus den Abmessungen der Feder, en: Rate from the spring's dimensions}
  F_H:
    unit: N
    formula: c_given * u_H
    points: 0.5
    intro:
      de: "**b) Hubkraft.** Rechnen Sie ab hier mit der Rate {c_given}."
      en: "**b) Force over the lift.** From here on, use a rate of {c_given}."
    label: {de: Kraftzunahme über den Hub, en: Rise in force over the lift}
  w: {formula: "springs.spring_index(D_m, d)", label: {de: Wickelverhältnis, en: Spring index}}
  k:
    formula: springs.curvature_factor(w)
    original: 1.26
    points: 0.5
    tolerance: '0.02'
    range: [1, 2]
    intro: {de: "**c) Höchstspannung**", en: "**c) Peak stress**"}
    label: {de: Spannungsbeiwert aus dem Diagramm, en: Curvature factor from the chart}
    note:
      de: Die Formel beschreibt die Kurve des Diagramms; Ablesen auf zwei Nachkommastellen genügt.
      en: The formula describes the chart's curve; reading it off to two decimals is enough.
  M_t:
    unit: N*m
    formula: springs.wire_torque(F_V + F_H, D_m)
    label: {de: Torsionsmoment im Draht bei vollem Hub, en: Torque in the wire at full lift}
    mistakes:
      - formula: springs.wire_torque(F_H, D_m)
        hint: {de: Bei vollem Hub wirkt die Vorspannkraft weiter mit., en: At full lift the preload is still acting.}
  W_t:
    unit: mm^3
    formula: sections.torsion_modulus(d)
    label: {de: Widerstandsmoment des Drahts gegen Torsion, en: Section modulus of the wire in torsion}
  tau_o: {unit: N/mm^2, formula: M_t / W_t, label: {de: Nennspannung bei vollem Hub, en: Nominal stress at full lift}}
  tau_ko:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_o)
    points: 1.5
    label: {de: Korrigierte Spannung bei vollem Hub, en: Corrected stress at full lift}
    mistakes:
      - formula: tau_o
        hint: {de: Der Spannungsbeiwert fehlt noch., en: The curvature factor is still missing.}
  tau_zul:
    unit: N/mm^2
    formula: tau_kO_max
    original: 700
    points: 0.25
    tolerance: 20 N/mm^2
    symbol: {de: tau_zul, en: tau_perm}
    label: {de: Zulässige Höchstspannung aus dem Goodman-Diagramm, en: Permissible peak stress from the Goodman diagram}
  stress_ok:
    formula: tau_ko <= tau_zul
    points: 0.5
    label: {de: "Ist die Spannung bei vollem Hub zulässig?", en: "Is the stress at full lift permissible?"}
  tau_u:
    unit: N/mm^2
    formula: springs.shear_stress(F_V, D_m, d)
    label: {de: Nennspannung bei geschlossenem Ventil, en: Nominal stress with the valve shut}
  tau_ku:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_u)
    points: 0.75
    intro:
      de: "**d) Dauerbruch.** Rechnen Sie mit der korrigierten Oberspannung {tau_ko_given} und derselben Vorspannkraft."
      en: "**d) Fatigue.** Use a corrected upper stress of {tau_ko_given} and the same preload."
    label: {de: Korrigierte Unterspannung, en: Corrected lower stress}
    mistakes:
      - formula: tau_u
        hint:
          de: Der Spannungsbeiwert gilt auch für die Unterspannung.
          en: The curvature factor applies to the lower stress too.
  tau_kh:
    unit: N/mm^2
    formula: tau_ko_given - tau_ku
    points: 0.5
    label: {de: Korrigierte Hubspannung, en: Corrected stroke stress}
  tau_kO_zul:
    unit: N/mm^2
    formula: springs.endurable_upper_stress(tau_ku, tau_kO_0, q, tau_kO_max)
    original: 700
    points: 0.5
    tolerance: 20 N/mm^2
    symbol: {de: tau_kO_zul, en: tau_kO_perm}
    label:
      de: Ertragbare Oberspannung bei der vorhandenen Unterspannung, aus dem Goodman-Diagramm
      en: Endurable upper stress at the actual lower stress, from the Goodman diagram
    note:
      de: >-
        Gehen Sie bei {tau_ku} senkrecht hinauf bis zur oberen Linie. Die Formel beschreibt diese Linie; Ablesen
        genügt.
      en: >-
        Go straight up from {tau_ku} to the upper line. The formula describes that line; reading it off is enough.
    mistakes:
      - formula: tau_kO_max
        hint:
          de: Bei dieser Unterspannung hat die Grenzlinie ihren waagerechten Teil noch nicht erreicht.
          en: At this lower stress the limit line has not yet reached its flat top.
  S_D:
    formula: springs.fatigue_safety(tau_kO_zul, tau_ku, tau_kh)
    points: 1
    range: [0, null]
    label: {de: Sicherheit gegen Dauerbruch, en: Safety against fatigue}
    mistakes:
      - formula: tau_kO_zul / tau_ko_given
        hint:
          de: Sie haben Oberspannungen verglichen. Die Sicherheit bezieht sich auf die Hubspannung.
          en: You have compared upper stresses. The safety refers to the stroke stress.
      - formula: (tau_kO_zul - tau_ku) / (tau_kh / 2)
        hint:
          de: Die Hubspannung ist die ganze Schwingbreite, nicht der Ausschlag.
          en: The stroke stress is the whole range, not the amplitude.
  fatigue_ok:
    formula: S_D >= S_D_req
    points: 0.5
    label: {de: "Ist die geforderte Sicherheit gegen Dauerbruch erreicht?", en: "Is the required safety against fatigue reached?"}
require:
  - tau_kh >= 180 [N/mm^2]
  # The limit line has a visible flat top, and the reading lies on it or well below it.
  - tau_kO_0 + 100 [N/mm^2] <= tau_kO_max
  - tau_kO_zul == tau_kO_max or tau_kO_max - tau_kO_zul > 45 [N/mm^2]
  - clear(S_D, 1, 8 [%])
  # No reading of the two charts within its tolerance may turn a verdict.
  - abs(tau_zul - tau_ko) > 20 [N/mm^2] + 0.025 * tau_ko
  - abs(S_D - S_D_req) * tau_kh > 20 [N/mm^2] + 0.03 * tau_ku
