format: 1
id: spring-beam-between-four-springs
topic: springs
title: {de: Balken zwischen vier Federn, en: Beam between four springs}
text:
  de: |
    Der starre Balken eines Rütteltischs ist zwischen vier gleichen Schraubendruckfedern eingespannt, zwei auf
    jeder Seite. Bei der Montage wird der ganze Stapel um {f_V} verkürzt, obere und untere Federn
    zusammengerechnet. Im Betrieb schiebt die Kraft $F_B$ den Balken immer wieder langsam aus der Ruhelage um {f_B}
    nach unten und lässt ihn in die Ruhelage zurück.

    Vernachlässigen Sie die Schwerkraft und die Masse der Federn. Korrigieren Sie jede Spannung mit dem
    Spannungsbeiwert $k$. Die Sicherheit gegen Dauerbruch ist die ertragbare Hubspannung geteilt durch die
    vorhandene, bei gleichbleibender Unterspannung. Hubspannung heißt Oberspannung minus Unterspannung. Rechnen
    Sie mit dem Wert weiter, den Sie ablesen.
  en: |
    The rigid beam of a shaking table is clamped between four identical helical compression springs, two on
    each side. On assembly the whole stack is shortened by {f_V}, upper and lower springs taken together. In
    service the force $F_B$ again and again pushes the beam slowly down from rest by {f_B} and lets it return
    to rest.

    Neglect gravity and the mass of the springs. Correct every stress with the curvature factor $k$. The safety
    against fatigue is the endurable stroke stress divided by the actual one, at constant lower stress. The
    stroke stress is the upper stress minus the lower stress. Continue with the value that you read off.
figure: [spring_clamped_beam, spring_goodman_chart]
givens:
  D_m: {unit: mm, original: 32.5, range: [5.5 * d, 8.5 * d], step: 2.5, label: {de: Mittlerer Windungsdurchmesser, en: Mean coil diameter}}
  d: {unit: mm, original: 5, one_of: [4, 4.5, 5, 5.6, 6.3], label: {de: Drahtdurchmesser, en: Wire diameter}}
  i_f: {original: 10.5, one_of: [6.5, 8.5, 10.5, 12.5], label: {de: Federnde Windungen jeder Feder, en: Active coils of each spring}}
  G: {unit: N/mm^2, original: 80000, label: {de: Schubmodul, en: Shear modulus}}
  k:
    original: 1.23
    formula: springs.curvature_factor(D_m / d)
    step: 0.01
    label: {de: Spannungsbeiwert für die Drahtkrümmung, en: Curvature factor}
  f_V:
    unit: mm
    original: 25
    range:
      - 2 * springs.force_at_stress(140 [N/mm^2], D_m, d) / c
      - min(2 * springs.force_at_stress(270 [N/mm^2], D_m, d) / c, 60 [mm])
    step: 1
    label: {de: Vorspannweg des ganzen Stapels, en: Preload travel of the whole stack}
  f_B: {unit: mm, original: 12, range: [0.3 * f_V, 0.46 * f_V], step: 0.5, label: {de: Betriebsweg des Balkens, en: Operating travel of the beam}}
  m_B: {unit: kg, original: 5, range: [3, 12], step: 0.5, label: {de: Masse des Balkens, en: Mass of the beam}}
  tau_kO_0:
    unit: N/mm^2
    original: 300
    range: [280, 400]
    step: 10
    listed: false
    label: {de: Beginn der Grenzlinie im Goodman-Diagramm, en: Start of the Goodman diagram's limit line}
  q: {original: 0.85, one_of: [0.7, 0.75, 0.8, 0.85], listed: false, label: {de: Steigung der Grenzlinie, en: Slope of the limit line}}
  tau_kO_max:
    unit: N/mm^2
    original: 680
    range: [640, 760]
    step: 10
    listed: false
    label: {de: Waagerechte Grenze im Goodman-Diagramm, en: Flat top of the Goodman diagram}
steps:
  c:
    unit: N/mm
    formula: springs.rate(G, d, D_m, i_f)
    points: 1
    label: {de: Rate einer Feder, en: Rate of one spring}
  F_V:
    unit: N
    formula: c * f_V / 2
    points: 1
    label: {de: Vorspannkraft einer Feder, en: Preload of one spring}
    note:
      de: Bei der Montage liegen obere und untere Federn in Reihe. Jede nimmt den halben Vorspannweg auf.
      en: On assembly the upper and lower springs are in series. Each takes half of the preload travel.
    mistakes:
      - formula: c * f_V
        hint:
          de: Der Vorspannweg verteilt sich auf die oberen und die unteren Federn.
          en: The preload travel is shared between the upper and the lower springs.
      - formula: c * f_V / 4
        hint:
          de: Federn, die nebeneinander stehen, teilen sich den Weg nicht.
          en: Springs that stand side by side do not share the travel.
  F_loaded:
    unit: N
    formula: F_V + c * f_B
    symbol: {de: F_unten, en: F_below}
    label: {de: Größte Kraft in einer unteren Feder, en: Greatest force in one lower spring}
  F_relieved:
    unit: N
    formula: max(F_V - c * f_B, 0)
    symbol: {de: F_oben, en: F_above}
    label: {de: Restkraft in einer oberen Feder, en: Force left in one upper spring}
  F_B:
    unit: N
    formula: 2 * (F_loaded - F_relieved)
    accept: [4 * c * f_B]
    points: 1
    label: {de: Betriebskraft am Ende des Wegs, en: Operating force at the end of the travel}
    mistakes:
      - formula: 2 * c * f_B
        hint:
          de: Auch die entlasteten Federn ändern ihre Kraft und zählen darum zur Rate.
          en: The relieved springs change their force too, and so count towards the rate.
      - formula: 2 * F_loaded
        hint:
          de: Die oberen Federn drücken noch auf den Balken und helfen mit.
          en: The upper springs still press on the beam and help it along.
  tau_u:
    unit: N/mm^2
    formula: springs.shear_stress(F_V, D_m, d)
    label: {de: Nennspannung in der Ruhelage, en: Nominal stress at rest}
  tau_ku:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_u)
    points: 0.5
    intro:
      de: "**Dauerbruch.** Prüfen Sie die unteren Federn, die der Balken weiter zusammendrückt."
      en: "**Fatigue.** Check the lower springs, which the beam compresses further."
    label: {de: Korrigierte Unterspannung, en: Corrected lower stress}
    mistakes:
      - formula: tau_u
        hint:
          de: Der Spannungsbeiwert gilt auch für die Unterspannung.
          en: The curvature factor applies to the lower stress too.
  tau_o:
    unit: N/mm^2
    formula: springs.shear_stress(F_loaded, D_m, d)
    label: {de: Nennspannung am Ende des Wegs, en: Nominal stress at the end of the travel}
  tau_ko:
    unit: N/mm^2
    formula: springs.corrected_stress(k, tau_o)
    points: 1
    label: {de: Korrigierte Oberspannung, en: Corrected upper stress}
    mistakes:
      - formula: tau_o
        hint: {de: Der Spannungsbeiwert fehlt noch., en: The curvature factor is still missing.}
      - formula: k * springs.shear_stress(c * f_B, D_m, d)
        hint: {de: Die Vorspannkraft wirkt weiter mit., en: The preload is still acting.}
  tau_kh:
    unit: N/mm^2
    formula: tau_ko - tau_ku
    label: {de: Korrigierte Hubspannung, en: Corrected stroke stress}
    note:
      de: Die oberen Federn haben dieselbe Hubspannung bei kleinerer Unterspannung und sind darum sicherer.
      en: The upper springs have the same stroke stress at a smaller lower stress, so they are safer.
  tau_kO_zul:
    unit: N/mm^2
    formula: springs.endurable_upper_stress(tau_ku, tau_kO_0, q, tau_kO_max)
    original: 450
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
      - formula: tau_kO_zul / tau_ko
        hint:
          de: Sie haben Oberspannungen verglichen. Die Sicherheit bezieht sich auf die Hubspannung.
          en: You have compared upper stresses. The safety refers to the stroke stress.
      - formula: (tau_kO_zul - tau_ku) / (tau_kh / 2)
        hint:
          de: Die Hubspannung ist die ganze Schwingbreite, nicht der Ausschlag.
          en: The stroke stress is the whole range, not the amplitude.
  c_ges:
    unit: N/mm
    formula: 4 * c
    symbol: {de: c_ges, en: c_tot}
    label: {de: Rate der Lagerung, en: Rate of the suspension}
    note:
      de: Alle vier Federn ändern ihre Länge um den Weg des Balkens, sind also parallel geschaltet.
      en: All four springs change their length by the beam's travel, so they are in parallel.
    mistakes:
      - formula: 2 * c
        hint:
          de: Auch die entlasteten Federn ändern ihre Kraft und zählen darum zur Rate.
          en: The relieved springs change their force too, and so count towards the rate.
      - formula: c
        hint:
          de: Der Balken schwingt zwischen den Federn. Für ihn liegen sie nicht in Reihe.
          en: The beam vibrates between the springs. For the beam they are not in series.
  omega_0:
    unit: 1/s
    formula: springs.natural_angular_frequency(c_ges, m_B)
    accept: ["springs.natural_angular_frequency(F_B / f_B, m_B)"]
    points: 1
    angular: true
    intro:
      de: "**Schwingung.** Der Balken schwingt frei in Richtung der Federachsen, ohne dass eine Feder abhebt."
      en: "**Vibration.** The beam vibrates freely along the springs' axes, and no spring lifts off."
    label: {de: Eigenkreisfrequenz, en: Natural angular frequency}
    mistakes:
      - formula: springs.natural_angular_frequency(c_ges / 1000, m_B)
        hint:
          de: Zur Masse in kg gehört die Rate in N/m, nicht in N/mm.
          en: A mass in kg needs the rate in N/m, not in N/mm.
require:
  - f_B < f_V / 2
  - S_D > 1.1
  - tau_kO_max - tau_kO_zul > 45 [N/mm^2]
