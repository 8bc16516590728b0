format: 1
id: bolt-oiled-overtightening
topic: bolts
title: {de: Geölt statt entfettet, en: Oiled instead of degreased}
text:
  de: |
    Die Montageanweisung eines Pressenwerkzeugs schreibt für entfettete Zylinderschrauben der Klasse
    {property_class} das Anziehmoment {M_A} vor. Ein Los wird versehentlich geölt eingebaut und mit demselben
    Moment angezogen. Untersuchen Sie für beide Zustände, ob die Schrauben das Anziehen ertragen.

    - Im Gewinde und unter dem Kopf gilt jeweils dieselbe Reibungszahl. Sie enthält den Flankenwinkel schon:
      $\rho' = \arctan\mu$.
    - Die Kopfreibung wirkt am mittleren Durchmesser $(d_\mathrm{w} + d_\mathrm{i})/2$ der Auflage.
    - Beziehen Sie alle Spannungen auf den **Kernquerschnitt** und rechnen Sie rein elastisch, auch über der
      Streckgrenze. Die Vergleichsspannung folgt der Gestaltänderungsenergiehypothese.
    - Als Festigkeiten gelten die Nennwerte der Festigkeitsklasse.
  en: |
    The assembly sheet of a press tool prescribes a torque of {M_A} for degreased socket head screws of class
    {property_class}. One batch is fitted oiled by mistake and tightened to the same torque. Find out, for both
    states, whether the screws stand the tightening.

    - In each state, thread and head have the same friction coefficient. It already allows for the flank angle:
      $\rho' = \arctan\mu$.
    - Head friction acts at the mean diameter $(d_\mathrm{w} + d_\mathrm{i})/2$ of the bearing face.
    - Refer all stresses to the **core section** and treat them as elastic, even beyond yield. The equivalent
      stress is that of von Mises.
    - Take the nominal strengths of the property class.
figure: socket_screw_seat
givens:
  size: {original: M16, one_of: [M10, M12, M16, M20], hidden: true}
  M_A:
    unit: N*m
    original: 225
    range: [0.6 * M_yield, 1.2 * M_yield]
    step: 5
    label: {de: Anziehmoment, en: Tightening torque}
  mu_dry:
    original: 0.16
    range: [0.14, 0.18]
    step: 0.01
    symbol: {de: mu_tr, en: mu_dry}
    label: {de: "Reibungszahl, entfettet (trocken)", en: "Friction coefficient, degreased (dry)"}
  mu_oiled:
    original: 0.11
    range: [0.09, 0.12]
    step: 0.01
    symbol: {de: mu_öl, en: mu_oil}
    label: {de: "Reibungszahl, geölt", en: "Friction coefficient, oiled"}
  d_2:
    unit: mm
    original: 14.7
    formula: threads.pitch_diameter(size)
    step: 0.01
    label: {de: Flankendurchmesser, en: Pitch diameter}
  d_3:
    unit: mm
    original: 13.55
    formula: threads.core_diameter(size)
    step: 0.01
    label: {de: Kerndurchmesser, en: Core diameter}
  P: {unit: mm, original: 2, formula: threads.pitch(size), label: {de: Steigung, en: Pitch}}
  d_w:
    unit: mm
    original: 24
    formula: bolts.head_diameter(size)
    label: {de: Außendurchmesser der Kopfauflage, en: Outer diameter of the head's bearing face}
  d_i:
    unit: mm
    original: 16
    formula: bolts.clearance_hole(size)
    label: {de: Innendurchmesser der Kopfauflage, en: Inner diameter of the head's bearing face}
  property_class:
    original: '8.8'
    one_of: ['8.8', '10.9']
    label: {de: Festigkeitsklasse, en: Property class}
steps:
  # Roughly the torque at which a degreased screw begins to yield.
  M_yield: {unit: N*m, formula: R_p02 * A_3 * threads.diameter(size) * (0.05 + 0.65 * mu_dry), hidden: true}
  phi:
    unit: deg
    formula: tightening.lead_angle(P, d_2)
    points: 0.5
    label: {de: Steigungswinkel, en: Lead angle}
    intro: {de: "**a)** Beginnen Sie mit den geölten Schrauben.", en: "**a)** Begin with the oiled screws."}
    mistakes:
      - formula: atan(P / d_2)
        hint:
          de: Die Steigung gehört zu einem ganzen Umfang des Flankenkreises.
          en: The pitch belongs to one whole circumference of the pitch circle.
  D_km:
    unit: mm
    formula: tightening.friction_diameter(d_w, d_i)
    label: {de: Mittlerer Reibdurchmesser am Kopf, en: Mean friction diameter under the head}
    mistakes:
      - formula: d_w + d_i
        hint:
          de: Der Hebelarm der Kopfreibung ist der halbe mittlere Durchmesser.
          en: The lever arm of head friction is half the mean diameter.
  A_3:
    unit: mm^2
    formula: sections.circle_area(d_3)
    label: {de: Kernquerschnitt, en: Core section}
    mistakes:
      - formula: sections.circle_area(bolts.stress_diameter(d_2, d_3))
        hint:
          de: Diese Aufgabe rechnet mit dem Kernquerschnitt, nicht mit dem Spannungsquerschnitt.
          en: This task uses the core section, not the stress area.
  rho_oiled:
    unit: deg
    formula: tightening.friction_angle(mu_oiled)
    symbol: {de: rho'_öl, en: rho'_oil}
    label: {de: "Reibungswinkel, geölt", en: "Friction angle, oiled"}
  F_V_oiled:
    unit: kN
    formula: tightening.preload(M_A, d_2, phi, rho_oiled, mu_oiled, D_km)
    points: 1
    symbol: {de: F_V_öl, en: F_V_oil}
    label: {de: "Vorspannkraft, geölt", en: "Preload, oiled"}
    mistakes:
      - formula: tightening.preload(M_A, d_2, phi, rho_oiled, 0, D_km)
        hint:
          de: Ein großer Teil des Anziehmoments geht in die Reibung unter dem Kopf.
          en: Much of the tightening torque goes into friction under the head.
  sigma_oiled:
    unit: N/mm^2
    formula: sections.axial_stress(F_V_oiled, A_3)
    points: 0.5
    symbol: {de: sigma_z_öl, en: sigma_z_oil}
    label: {de: "Zugspannung, geölt", en: "Tensile stress, oiled"}
  M_G_oiled:
    unit: N*m
    formula: tightening.thread_torque(F_V_oiled, d_2, phi, rho_oiled)
    symbol: {de: M_G_öl, en: M_G_oil}
    label: {de: "Gewindemoment, geölt", en: "Thread torque, oiled"}
    note:
      de: Nur dieser Teil des Anziehmoments läuft durch den Schaft.
      en: Only this part of the tightening torque passes through the shank.
    mistakes:
      - formula: M_A
        hint:
          de: Das Reibmoment am Kopf erreicht den Schaft nicht. Nur das Gewindemoment verdreht ihn.
          en: The head's friction torque never reaches the shank. Only the thread torque twists it.
  tau_oiled:
    unit: N/mm^2
    formula: sections.torsion_stress(M_G_oiled, d_3)
    points: 0.5
    symbol: {de: tau_t_öl, en: tau_t_oil}
    label: {de: "Torsionsspannung, geölt", en: "Torsional stress, oiled"}
    mistakes:
      - formula: M_G_oiled / sections.bending_modulus(d_3)
        hint:
          de: Für Torsion gilt das polare Widerstandsmoment, nicht das gegen Biegung.
          en: Torsion takes the polar section modulus, not the one for bending.
  sigma_v_oiled:
    unit: N/mm^2
    formula: sections.von_mises(sigma_oiled, tau_oiled)
    points: 0.5
    symbol: {de: sigma_v_öl, en: sigma_v_oil}
    label: {de: "Vergleichsspannung, geölt", en: "Equivalent stress, oiled"}
    mistakes:
      - formula: sigma_oiled
        hint:
          de: Zum Zug kommt die Torsion aus dem Anziehen.
          en: The torsion from tightening comes on top of the tension.
      - formula: hypot(sigma_oiled, tau_oiled)
        hint:
          de: Die Hypothese gewichtet die Schubspannung stärker als die Normalspannung.
          en: The theory weights shear stress more heavily than normal stress.
  rho_dry:
    unit: deg
    formula: tightening.friction_angle(mu_dry)
    symbol: {de: rho'_tr, en: rho'_dry}
    label: {de: "Reibungswinkel, entfettet", en: "Friction angle, degreased"}
  F_V_dry:
    unit: kN
    formula: tightening.preload(M_A, d_2, phi, rho_dry, mu_dry, D_km)
    points: 0.5
    symbol: {de: F_V_tr, en: F_V_dry}
    label: {de: "Vorspannkraft, entfettet", en: "Preload, degreased"}
    intro:
      de: "**b)** Rechnen Sie ebenso für die entfetteten Schrauben."
      en: "**b)** Do the same for the degreased screws."
    mistakes:
      - formula: tightening.preload(M_A, d_2, phi, rho_dry, 0, D_km)
        hint:
          de: Ein großer Teil des Anziehmoments geht in die Reibung unter dem Kopf.
          en: Much of the tightening torque goes into friction under the head.
  sigma_dry:
    unit: N/mm^2
    formula: sections.axial_stress(F_V_dry, A_3)
    symbol: {de: sigma_z_tr, en: sigma_z_dry}
    label: {de: "Zugspannung, entfettet", en: "Tensile stress, degreased"}
  M_G_dry:
    unit: N*m
    formula: tightening.thread_torque(F_V_dry, d_2, phi, rho_dry)
    symbol: {de: M_G_tr, en: M_G_dry}
    label: {de: "Gewindemoment, entfettet", en: "Thread torque, degreased"}
    mistakes:
      - formula: M_A
        hint:
          de: Das Reibmoment am Kopf erreicht den Schaft nicht. Nur das Gewindemoment verdreht ihn.
          en: The head's friction torque never reaches the shank. Only the thread torque twists it.
  tau_dry:
    unit: N/mm^2
    formula: sections.torsion_stress(M_G_dry, d_3)
    symbol: {de: tau_t_tr, en: tau_t_dry}
    label: {de: "Torsionsspannung, entfettet", en: "Torsional stress, degreased"}
  sigma_v_dry:
    unit: N/mm^2
    formula: sections.von_mises(sigma_dry, tau_dry)
    points: 0.5
    symbol: {de: sigma_v_tr, en: sigma_v_dry}
    label: {de: "Vergleichsspannung, entfettet", en: "Equivalent stress, degreased"}
    mistakes:
      - formula: sigma_dry
        hint:
          de: Zum Zug kommt die Torsion aus dem Anziehen.
          en: The torsion from tightening comes on top of the tension.
  R_m:
    unit: N/mm^2
    formula: threads.tensile_strength(property_class)
    label: {de: Nennzugfestigkeit, en: Nominal tensile strength}
  R_p02:
    unit: N/mm^2
    formula: threads.yield_strength(property_class)
    points: 0.25
    symbol: {de: "R_p0,2", en: R_p0.2}
    label: {de: Nennstreckgrenze, en: Nominal yield strength}
    intro:
      de: "**c)** Vergleichen Sie mit der Festigkeit der Schrauben."
      en: "**c)** Compare with the strength of the screws."
    mistakes:
      - formula: R_m
        hint:
          de: Das ist die Zugfestigkeit. Plastisch verformt sich die Schraube schon vorher.
          en: That is the tensile strength. The bolt deforms plastically before it is reached.
  yields_dry:
    formula: sigma_v_dry > R_p02
    points: 0.25
    label:
      de: Wird die Streckgrenze entfettet überschritten?
      en: Is the yield strength exceeded when degreased?
  yields_oiled:
    formula: sigma_v_oiled > R_p02
    points: 0.25
    label:
      de: Wird die Streckgrenze geölt überschritten?
      en: Is the yield strength exceeded when oiled?
  exceeds_R_m_oiled:
    formula: sigma_v_oiled > R_m
    points: 0.25
    label:
      de: Wird die Zugfestigkeit geölt überschritten?
      en: Is the tensile strength exceeded when oiled?
parts:
  cause:
    kind: short-answer
    points: 1
    label:
      de: "**d)** Geölte Schrauben können brechen, obwohl das Anziehmoment stimmt. Erklären Sie die Ursache."
      en: "**d)** Oiled screws may break although the torque is right. Explain the cause."
    need: 2
    ideas:
      - de: [weniger Reibung, kleinere Reibzahl|Reibbeiwert|Gewindereibung|Kopfreibung|Reibkraft|Reibanteil,
          weniger Reibung|Reibungszahl|Reibwert|Reibungskoeffizient|Reibmoment|Reibungsverlust|μ|mu, Öl schmiert,
          leichtgängiger, Schmierung|Schmierwirkung|geschmiert]
        en: [less friction, oil lubricates, smaller μ|mu, lubrication|lubricated]
      - de: [größere Vorspannkraft, größere Montagevorspannkraft|Montagekraft|Dehnung,
          mehr Moment|Drehmoment Vorspannung|Vorspannkraft,
          größerer Teil|Anteil Moment|Drehmoment Vorspannkraft|Vorspannung, zu stark|fest angezogen|vorgespannt,
          größere Vorspannkraft|Vorspannung|Schraubenkraft|Zugkraft|Axialkraft|Längskraft|Klemmkraft|Kraft,
          größere Spannung|Zugspannung|Vergleichsspannung|Beanspruchung|Belastung,
          überlastet|überdehnt|überzogen|überbeansprucht|Überlastung, Streckgrenze|Zugfestigkeit überschritten,
          größere F_V|F_M, stärker vorgespannt|angezogen|gedehnt|gespannt|belastet,
          Streckgrenze|Zugfestigkeit überschreiten, über Streckgrenze]
        en: [higher preload, higher clamp|clamping force|load, exceeds yield|strength,
          more torque stretching|tension|preload, beyond|past|above yield|strength, too tight,
          higher preload|pretension|tension|force|stress|load, overloaded|overtightened|overstressed|overstretched,
          yield|strength exceeded, more stretched|tightened|preloaded, more torque into tension|preload,
          beyond|past|above yield]
    wrong:
      - de: [mehr Reibung]
        en: [more friction]
        hint: {de: Öl schmiert., en: Oil lubricates.}
      - de: [kleinere Vorspannkraft|Vorspannung]
        en: [less preload]
        hint: {de: "Überlegen Sie, wohin das Moment geht.", en: Consider where the torque goes.}
      - de: [spröde|Versprödung|Korrosion]
        en: [brittle|corrosion]
    harmless: [assembly|Montage|Öl|ölen|geölt|Schraube|Gewinde|Kopf|Kopfauflage,
      gleich|dasselbe|demselben|selbe Moment|Drehmoment|Anziehmoment|Anzugsmoment, same torque,
      gleich|dasselbe|demselben|selbe|derselben|entsteht|erzeugt|brechen|bricht|reißt|Bruch,
      versagt|umgesetzt|umgewandelt|geht|verloren|Anziehen|wirkt|unter|Ursache,
      als angenommen|zulässig|geplant|vorgesehen|trocken|berechnet|gedacht,
      oil|oiled|screw|bolt|thread|head|tightening|same|coefficient|produces|creates|generates|causes,
      break|fail|snaps|fracture|yields|turns|converted|goes|lost|point|tensile|axial|under|limit,
      than assumed|intended|dry|planned|allowed|expected|designed, stretched]
    connected: true
    model:
      de: Das Öl verringert die Reibung. Dasselbe Moment erzeugt deshalb eine viel größere Vorspannkraft.
      en: The oil reduces the friction. The same torque therefore produces a much higher preload.
    explanation:
      de: >-
        Der größte Teil des Anziehmoments überwindet Reibung. Sinkt sie, steigt die Vorspannkraft, hier von
        {F_V_dry} auf {F_V_oiled}. So kann die Schraube schon bei der Montage überlastet werden.
      en: >-
        Most of the torque overcomes friction. With less of it the preload rises, here from {F_V_dry} to
        {F_V_oiled}. That can overload the screw during assembly already.
