format: 1
id: spring-valve-yield-and-fatigue
topic: springs
title: {de: "Ventilfeder: Setzen und Dauerbruch", en: "Valve spring: permanent set and fatigue"}
text:
  de: |
    Eine Schraubendruckfeder hält das Ventil einer Abfüllmaschine mit {F_V} geschlossen. Bei jedem Takt öffnet
    das Ventil und drückt die Feder um weitere {h_H} zusammen. Prüfen Sie, ob sich die Feder bleibend verformt
    und ob sie sicher genug gegen Dauerbruch ist.

    - Korrigieren Sie jede Spannung mit dem Spannungsbeiwert $k$ für die Drahtkrümmung.
    - Die Feder verformt sich nicht bleibend, solange ihre korrigierte Oberspannung die waagerechte Grenze des
      Goodman-Diagramms nicht übersteigt.
    - Die Sicherheit gegen Dauerbruch ist die ertragbare Hubspannung geteilt durch die vorhandene, bei
      gleichbleibender Unterspannung. Hubspannung heißt Oberspannung minus Unterspannung.

    Rechnen Sie mit den Werten weiter, die Sie ablesen.
  en: |
    A helical compression spring holds the valve of a filling machine shut with {F_V}. In every cycle the valve
    opens and compresses the spring by a further {h_H}. Check whether the spring takes a permanent set, and
    whether it is safe enough against fatigue.

    - Correct every stress with the curvature factor $k$.
    - The spring takes no permanent set as long as its corrected upper stress does not exceed the flat top of
      the Goodman diagram.
    - The safety against fatigue is the endurable stroke stress divided by the actual one, at constant lower
      stress. The stroke stress is the upper stress minus the lower stress.

    Continue with the values that you read off.
figure: [spring_poppet_valve, spring_curvature_chart, spring_goodman_chart]
givens:
  D_m: {unit: mm, original: 25, range: [5.5 * d, 9 * d], step: 1, label: {de: Mittlerer Windungsdurchmesser, en: Mean coil diameter}}
  d: {unit: mm, original: 3, one_of: [2.5, 2.8, 3, 3.2, 3.6, 4], label: {de: Drahtdurchmesser, en: Wire diameter}}
  i_f: {original: 8.5, one_of: [5.5, 6.5, 7.5, 8.5, 9.5], label: {de: Federnde Windungen, en: Active coils}}
  F_V:
    unit: N
    original: 200
    range: ["springs.force_at_stress(280 [N/mm^2], D_m, d)", "springs.force_at_stress(540 [N/mm^2], D_m, d)"]
    step: 10
    label: {de: Federkraft bei geschlossenem Ventil, en: Spring force with the valve shut}
  h_H:
    unit: mm
    original: 9
    range:
      - max(springs.force_at_stress(70 [N/mm^2], D_m, d) / c, 3 [mm])
      - min(springs.force_at_stress(270 [N/mm^2], D_m, d) / c, 15 [mm])
    step: 0.5
    label: {de: Ventilhub, en: Valve lift}
  G: {unit: N/mm^2, original: 83000, label: {de: Schubmodul, en: Shear modulus}}
  S_D_req:
    original: 2
    one_of: [1.2, 1.3, 1.5, 2]
    symbol: {de: S_D_erf, en: S_D_req}
    label: {de: Geforderte Sicherheit gegen Dauerbruch, en: Required safety against fatigue}
  tau_kO_0:
    unit: N/mm^2
    original: 400
    range: [320, 440]
    step: 10
    listed: false
    label: {de: Beginn der Grenzlinie im Goodman-Diagramm, en: Start of the Goodman diagram's limit line}
  q: {original: 0.75, one_of: [0.7, 0.75, 0.8, 0.85], listed: false, label: {de: Steigung der Grenzlinie, en: Slope of the limit line}}
  tau_kO_max:
    unit: N/mm^2
    original: 745
    range: [700, 840]
    step: 10
    listed: false
    label: {de: Waagerechte Grenze im Goodman-Diagramm, en: Flat top of the Goodman diagram}
steps:
  c:
    unit: N/mm
    formula: springs.rate(G, d, D_m, i_f)
    points: 0.5
    label: {de: Federrate, en: Spring rate}
  F_H: {unit: N, formula: c * h_H, label: {de: Kraftzunahme über den Hub, en: Rise in force over the lift}}
  w: {formula: "springs.spring_index(D_m, d)", label: {de: Wickelverhältnis, en: Spring index}}
  k:
    formula: springs.curvature_factor(w)
    original: 1.17
    points: 0.25
    tolerance: '0.02'
    range: [1, 2]
    label: {de: Spannungsbeiwert aus dem Diagramm, en: Curvature factor from the chart}
    note:
      de: Die Formel beschreibt die Kurve des Diagramms; Ablesen auf zwei Nachkommastellen genügt.
      en: The formula describes the chart's curve; reading it off to two decimals is enough.
  tau_u:
    unit: N/mm^2
    formula: springs.shear_stress(F_V, D_m, d)
    label: {de: Nennspannung bei geschlossenem Ventil, en: Nominal stress with the valve shut}
  tau_ku:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_u)
    points: 0.75
    label: {de: Korrigierte Unterspannung, en: Corrected lower stress}
    mistakes:
      - formula: tau_u
        hint:
          de: Der Spannungsbeiwert gilt auch für die Unterspannung.
          en: The curvature factor applies to the lower stress too.
  tau_h:
    unit: N/mm^2
    formula: springs.shear_stress(F_H, D_m, d)
    label: {de: Nennhubspannung, en: Nominal stroke stress}
  tau_kh:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_h)
    points: 0.75
    label: {de: Korrigierte Hubspannung, en: Corrected stroke stress}
    mistakes:
      - formula: tau_h
        hint: {de: Der Spannungsbeiwert fehlt noch., en: The curvature factor is still missing.}
      - formula: k * tau_h / 2
        hint:
          de: Die Hubspannung ist die ganze Schwingbreite, nicht der Ausschlag.
          en: The stroke stress is the whole range, not the amplitude.
  tau_ko:
    unit: N/mm^2
    formula: tau_ku + tau_kh
    accept: ["k * (tau_u + tau_h)"]
    points: 0.5
    intro: {de: "**Bleibende Verformung**", en: "**Permanent set**"}
    label: {de: Korrigierte Oberspannung, en: Corrected upper stress}
  tau_zul:
    unit: N/mm^2
    formula: tau_kO_max
    original: 745
    points: 0.25
    tolerance: 20 N/mm^2
    symbol: {de: tau_zul, en: tau_perm}
    label: {de: Zulässige Höchstspannung aus dem Goodman-Diagramm, en: Permissible peak stress from the Goodman diagram}
  no_yield:
    formula: tau_ko <= tau_zul
    points: 0.5
    label: {de: "Bleibt die Feder frei von bleibender Verformung?", en: "Does the spring stay free of permanent set?"}
  tau_kO_zul:
    unit: N/mm^2
    formula: springs.endurable_upper_stress(tau_ku, tau_kO_0, q, tau_kO_max)
    original: 745
    points: 0.5
    tolerance: 20 N/mm^2
    symbol: {de: tau_kO_zul, en: tau_kO_perm}
    intro: {de: "**Dauerbruch**", en: "**Fatigue**"}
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
    accept: ["springs.fatigue_safety(tau_kO_zul, tau_ku, tau_ko - tau_ku)"]
    points: 0.75
    range: [0, null]
    label: {de: Sicherheit gegen Dauerbruch, en: Safety against fatigue}
    mistakes:
      - formula: tau_kO_zul / tau_ko
        hint:
          de: Sie haben Oberspannungen verglichen. Die Sicherheit bezieht sich auf die Hubspannung.
          en: You have compared upper stresses. The safety refers to the stroke stress.
      - formula: (tau_kO_zul - tau_ku) / (tau_kh / 2)
        hint:
          de: Die Hubspannung ist die ganze Schwingbreite, nicht der Ausschlag.
          en: The stroke stress is the whole range, not the amplitude.
  tau_kh_req:
    unit: N/mm^2
    formula: S_D_req * tau_kh
    symbol: {de: tau_kh_erf, en: tau_kh_req}
    label: {de: "Hubspannung, die ertragbar sein müsste", en: Stroke stress that would have to be endurable}
  tau_kO_req:
    unit: N/mm^2
    formula: tau_ku + tau_kh_req
    symbol: {de: tau_kO_erf, en: tau_kO_req}
    label: {de: "Oberspannung, die ertragbar sein müsste", en: Upper stress that would have to be endurable}
    note:
      de: "Das ist ein zweiter Weg zum Urteil: Vergleichen Sie diesen Wert mit den abgelesenen {tau_kO_zul}."
      en: "This is a second way to the verdict: compare this value with the {tau_kO_zul} read off."
  fatigue_ok:
    formula: S_D >= S_D_req
    points: 0.25
    label: {de: "Ist die geforderte Sicherheit gegen Dauerbruch erreicht?", en: "Is the required safety against fatigue reached?"}
require:
  - tau_kO_zul - tau_ku >= 120 [N/mm^2]
  # The limit line has a visible flat top, and the reading lies on it or well below it.
  - tau_kO_0 + 100 [N/mm^2] <= tau_kO_max
  - tau_kO_zul == tau_kO_max or tau_kO_max - tau_kO_zul > 45 [N/mm^2]
  - clear(S_D, 1, 8 [%])
  # No reading of the two charts within its tolerance may turn a verdict.
  - abs(tau_zul - tau_ko) > 20 [N/mm^2] + 0.025 * tau_ko
  - abs(tau_kO_zul - tau_kO_req) > 20 [N/mm^2] + 0.025 * tau_kO_req
