format: 1
id: spring-pump-valve
topic: springs
title: {de: Ventilfeder einer Kolbenpumpe, en: Valve spring of a piston pump}
text:
  de: |
    Die kaltgeformte Druckfeder eines Pumpenventils wechselt mit jedem Kolbenhub zwischen {F_zu} bei
    geschlossenem und {F_off} bei offenem Ventil. Prüfen Sie die Feder auf Fließen und auf Dauerbruch.

    - Korrigierte Spannungen enthalten den Spannungsbeiwert $k = \dfrac{w + 0{,}5}{w - 0{,}75}$ mit dem
      Wickelverhältnis $w = D_m / d$.
    - Die Feder fließt nicht, solange ihre korrigierte Oberspannung höchstens $R_m / \sqrt{3}$ beträgt.
    - Die Sicherheit $S_D$ ist die ertragbare Hubspannung geteilt durch die vorhandene korrigierte, bei
      gleichbleibender Unterspannung. Hubspannung heißt Oberspannung minus Unterspannung. Ab $S_D = 1$ gilt die
      Feder als dauerfest.

    Rechnen Sie mit dem Wert weiter, den Sie im Goodman-Diagramm ablesen.
  en: |
    With every stroke of the piston, the cold-formed compression spring of a pump valve alternates between
    {F_zu} with the valve shut and {F_off} with it open. Check the spring for yielding and for fatigue.

    - Corrected stresses include the curvature factor $k = \dfrac{w + 0.5}{w - 0.75}$, with the spring index
      $w = D_m / d$.
    - The spring does not yield as long as its corrected upper stress is at most $R_m / \sqrt{3}$.
    - The safety $S_D$ is the endurable stroke stress divided by the actual corrected one, at constant lower
      stress. The stroke stress is the upper stress minus the lower stress. From $S_D = 1$ up, the spring counts
      as safe against fatigue.

    Continue with the value that you read off the Goodman diagram.
figure: [spring_pump_valve, spring_goodman_chart]
givens:
  F_zu:
    unit: N
    original: 400
    range: ["springs.force_at_stress(260 [N/mm^2], D_m, d)", "springs.force_at_stress(570 [N/mm^2], D_m, d)"]
    step: 10
    symbol: {de: F_zu, en: F_shut}
    label: {de: Federkraft bei geschlossenem Ventil, en: Spring force with the valve shut}
  F_off:
    unit: N
    original: 660
    range:
      - F_zu + springs.force_at_stress(110 [N/mm^2], D_m, d)
      - F_zu + springs.force_at_stress(350 [N/mm^2], D_m, d)
    step: 10
    symbol: {de: F_offen, en: F_open}
    label: {de: Federkraft bei offenem Ventil, en: Spring force with the valve open}
  d: {unit: mm, original: 4, one_of: [3, 3.2, 3.6, 4, 4.5, 5], label: {de: Drahtdurchmesser, en: Wire diameter}}
  D_m: {unit: mm, original: 25, range: [5.5 * d, 8 * d], step: 1, label: {de: Mittlerer Windungsdurchmesser, en: Mean coil diameter}}
  i_g: {original: 10.5, one_of: [7.5, 8.5, 9.5, 10.5, 11.5], symbol: {de: i_g, en: i_tot}, label: {de: Gesamtzahl der Windungen, en: Total coils}}
  i_end:
    original: 2
    symbol: {de: i_End, en: i_end}
    label: {de: "Angelegte Windungen, beide Enden zusammen", en: "Closed end coils, both ends together"}
  G: {unit: N/mm^2, original: 79000, label: {de: Schubmodul, en: Shear modulus}}
  R_m: {unit: N/mm^2, original: 1600, range: [1350, 1600], step: 50, label: {de: Zugfestigkeit des Drahts, en: Tensile strength of the wire}}
  tau_kO_0:
    unit: N/mm^2
    original: 310
    range: [300, 440]
    step: 10
    listed: false
    label: {de: Beginn der Grenzlinie im Goodman-Diagramm, en: Start of the Goodman diagram's limit line}
  q: {original: 0.85, one_of: [0.7, 0.75, 0.8, 0.85], listed: false, label: {de: Steigung der Grenzlinie, en: Slope of the limit line}}
  tau_kO_max:
    unit: N/mm^2
    original: 860
    range: [0.9 * tau_zul, 0.97 * tau_zul]
    step: 10
    listed: false
    label: {de: Waagerechte Grenze im Goodman-Diagramm, en: Flat top of the Goodman diagram}
steps:
  i_f:
    formula: springs.active_coils(i_g, i_end)
    tolerance: exact
    label: {de: Federnde Windungen, en: Active coils}
    mistakes:
      - formula: i_g
        hint: {de: Die angelegten Endwindungen federn nicht mit., en: The closed end coils do not deflect.}
  c:
    unit: N/mm
    formula: springs.rate(G, d, D_m, i_f)
    points: 1.5
    intro: {de: "**Rate und Federwege**, gemessen von der ungespannten Länge", en: "**Rate and deflections**, measured from the free length"}
    label: {de: Federrate, en: Spring rate}
  f_zu:
    unit: mm
    formula: springs.deflection(F_zu, c)
    points: 1
    symbol: {de: f_zu, en: f_shut}
    label: {de: Federweg bei geschlossenem Ventil, en: Deflection with the valve shut}
  f_off:
    unit: mm
    formula: springs.deflection(F_off, c)
    points: 1
    symbol: {de: f_offen, en: f_open}
    label: {de: Federweg bei offenem Ventil, en: Deflection with the valve open}
  s_h: {unit: mm, formula: f_off - f_zu, label: {de: Ventilhub, en: Valve lift}}
  M_th:
    unit: N*m
    formula: springs.wire_torque(F_off - F_zu, D_m)
    label: {de: Änderung des Torsionsmoments im Draht, en: Change of the torque in the wire}
    mistakes:
      - formula: springs.wire_torque(F_off, D_m)
        hint:
          de: Die Hubspannung folgt aus der Änderung der Kraft, nicht aus der größten Kraft.
          en: The stroke stress follows from the change in force, not from the greatest force.
      - formula: springs.wire_torque((F_off - F_zu) / 2, D_m)
        hint:
          de: Die Hubspannung ist die ganze Schwingbreite, nicht der Ausschlag.
          en: The stroke stress is the whole range, not the amplitude.
  W_t:
    unit: mm^3
    formula: sections.torsion_modulus(d)
    label: {de: Widerstandsmoment des Drahts gegen Torsion, en: Section modulus of the wire in torsion}
  tau_h:
    unit: N/mm^2
    formula: M_th / W_t
    accept: ["springs.shear_stress(c * s_h, D_m, d)"]
    points: 1
    intro: {de: "**Spannungen**", en: "**Stresses**"}
    label: {de: "Nennhubspannung, ohne Spannungsbeiwert", en: "Nominal stroke stress, without the curvature factor"}
  w: {formula: "springs.spring_index(D_m, d)", label: {de: Wickelverhältnis, en: Spring index}}
  k:
    formula: springs.curvature_factor(w)
    points: 1
    range: [1, 2]
    label: {de: Spannungsbeiwert, en: Curvature factor}
  tau_kh:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_h)
    points: 1
    label: {de: Korrigierte Hubspannung, en: Corrected stroke stress}
  tau_u:
    unit: N/mm^2
    formula: springs.shear_stress(F_zu, D_m, d)
    label: {de: Nennspannung bei geschlossenem Ventil, en: Nominal stress with the valve shut}
  tau_ku:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_u)
    points: 1
    label: {de: Korrigierte Unterspannung, en: Corrected lower stress}
    mistakes:
      - formula: tau_u
        hint:
          de: Der Spannungsbeiwert gilt auch für die Unterspannung.
          en: The curvature factor applies to the lower stress too.
  tau_ko:
    unit: N/mm^2
    formula: tau_ku + tau_kh
    accept: ["k * springs.shear_stress(F_off, D_m, d)"]
    points: 1.5
    intro: {de: "**Fließen**", en: "**Yielding**"}
    label: {de: Korrigierte Oberspannung, en: Corrected upper stress}
  tau_zul:
    unit: N/mm^2
    formula: springs.static_limit(R_m)
    symbol: {de: tau_zul, en: tau_perm}
    label: {de: Zulässige Höchstspannung, en: Permissible peak stress}
  no_yield:
    formula: tau_ko <= tau_zul
    points: 1
    label: {de: "Ist die Feder sicher gegen Fließen?", en: "Is the spring safe against yielding?"}
  tau_kO_zul:
    unit: N/mm^2
    formula: springs.endurable_upper_stress(tau_ku, tau_kO_0, q, tau_kO_max)
    original: 725
    points: 1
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
  tau_kH_zul:
    unit: N/mm^2
    formula: tau_kO_zul - tau_ku
    symbol: {de: tau_kH_zul, en: tau_kH_perm}
    label: {de: Ertragbare Hubspannung, en: Endurable stroke stress}
  S_D:
    formula: tau_kH_zul / tau_kh
    accept: ["springs.fatigue_safety(tau_kO_zul, tau_ku, tau_ko - tau_ku)"]
    points: 1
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
  fatigue_ok:
    formula: S_D >= 1
    points: 0.5
    label: {de: "Ist die Feder dauerfest?", en: "Is the spring safe against fatigue?"}
require:
  - tau_kH_zul >= 120 [N/mm^2]
  - s_h <= 22 [mm]
  # The limit line has a visible flat top, and the reading lies on it or well below it.
  - tau_kO_0 + 100 [N/mm^2] <= tau_kO_max
  - tau_kO_zul == tau_kO_max or tau_kO_max - tau_kO_zul > 45 [N/mm^2]
  - clear(S_D, 1, 8 [%])
  # No reading of the chart within its tolerance may turn the verdict.
  - abs(tau_kO_zul - tau_ko) > 20 [N/mm^2] + 0.01 * tau_ko
