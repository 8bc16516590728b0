single:
  kind: choice
  options: [{label: thicker, right: x > 0}, {label: thinner, right: x < 0}, {label: unchanged}]
by_length:
  kind: table
  columns: {short: short, long: long}
  rows: [{label: Bolt, formula: "'long' if l > 90 [mm] else 'short'"}, {label: Nut, key: short}]

contact_ratio: {kind: formula, symbol: Y_eps, symbols: {eps_alpha: {}, eps_beta: {}}, key: 0.25 + 0.75 / eps_alpha}
yield_point: {kind: formula, symbol: R_p02, symbols: {a: {}, b: {}}, key: 10 * a * b}
shift: {kind: formula, symbol: V_1, symbols: {m: {}, x_2: {}, V_2: {formula: m * x_2}}, key: -V_2}
root_stress:
  kind: formula
  symbol: sigma_F0
  symbols: {F_t: {}, h_Fa: {}, b: {}, s_Fn: {}, m: {}, alpha: {}}
  key: 6 * F_t * h_Fa / (b * s_Fn^2)
  accept: [6 * F_t * h_Fa * cos(alpha) / (b * s_Fn^2)]
omega: {kind: formula, symbol: omega, symbols: {n: {}, c: {}, m: {}}, key: 2 * pi * n, accept: [sqrt(c / m)]}
ring: {kind: formula, symbols: {D: {range: [2, 3]}, d: {}}, key: pi / 4 * (D^2 - d^2)}
energy: {kind: formula, symbols: {c: {}, s: {}}, key: c * s^2 / 2}
rope: {kind: formula, symbols: {F_M_max: {}, mu: {}, alpha: {}}, key: F_M_max * exp(mu * alpha)}
sine: {kind: formula, symbols: {alpha: {}}, key: sin(alpha)^2}
size_of: {kind: formula, symbols: {F: {range: [-2, 2]}}, key: abs(F)}
share: {kind: formula, symbols: {F: {}}, values: {k: "l / 20 [mm]"}, key: F / k}

screw:
  kind: designation
  fields:
    - {type: thread, label: Thread, key: M8}
    - {type: number, label: Length, before: x, key: 30}
    - {type: class, label: Class, before: '-', key: '8.8', hint: Compare the yield strength.}
parallel_key:
  kind: designation
  name: {de: Passfeder, en: Parallel key}
  fields:
    - {type: standard, label: Standard, key: DIN 6885}
    - {type: code, label: Form, before: '-', key: A}
    - {type: number, label: Width, key: 8}
    - {type: number, label: Height, before: x, key: 7}
    - {type: number, label: Length, before: x, unit: mm, at_least: "18 [mm]", at_most: "25 [mm]"}
spline:
  kind: designation
  fields:
    - {type: standard, label: Standard, key: ISO 14}
    - {type: number, label: Splines, before: '-', key: 8}
    - {type: number, label: Inner, before: x, key: 46}
    - {type: code, label: Fit, key: f7, optional: true}
    - {type: number, label: Outer, before: x, key: 50}
spring:
  kind: designation
  fields:
    - {type: standard, label: Standard, key: DIN 2098-1}
    - {type: number, label: Wire, before: '-', key: 6.3}
    - {type: number, label: Coil, before: x, key: 50}
    - {type: number, label: Turns, before: x, candidates: [8.5, 12.5, 18.5], condition: 10 < value < 15}
fine_thread:
  kind: designation
  fields: [{type: thread, label: Thread, key: M20 x 1.5}, {type: code, label: Hand, key: LH}]
listed_bearing:
  kind: designation
  fields: [{type: bearing, label: Bearing, formula: "'6206; NU 206'"}]

helical:
  kind: short-answer
  label:
    de: Nennen Sie zwei Vorteile der Schrägverzahnung gegenüber der Geradverzahnung.
    en: Name two advantages of helical gears over spur gears.
  need: 2
  ideas:
    - {de: [leiser, ruhig, weniger Geräusch|Lärm], en: [quiet, smooth, less noise]}
    - {de: [höhere Drehzahl], en: [higher speed]}
    - {de: [höhere Tragfähigkeit|Last|Belastbarkeit], en: [higher load|capacity, stronger]}
  wrong:
    - {de: [billiger], en: [cheaper], hint: {de: Denken Sie an die Fertigung., en: Think of how they are made.}}
    - {de: [keine Axialkraft], en: [no axial force]}
  model: {de: Sie laufen leiser und erlauben höhere Drehzahlen., en: They run more quietly and allow higher speeds.}
drawback:
  kind: short-answer
  label: {de: Nennen Sie einen Nachteil der Schrägverzahnung., en: Name a drawback of helical gears.}
  ideas:
    - {de: [Axialkraft], en: [axial force|load, thrust]}
    - {de: [Reibung], en: [friction]}
  model: {de: Es entsteht eine Axialkraft., en: There is an axial force.}
limits:
  kind: short-answer
  label: {de: Nennen Sie zwei Voraussetzungen der DIN 743., en: Name two conditions of DIN 743.}
  need: 2
  ideas:
    - {de: [Stahl], en: [steel]}
    - {de: [keine Korrosion], en: [no corrosion]}
    - {de: [kein Knicken], en: [no buckling]}
    - {de: [Temperatur, 40 150], en: [temperature]}
  model: {de: Sie gilt nur für Stahl und nicht bei Korrosion., en: "It holds only for steel, and not under corrosion."}
undercut:
  kind: short-answer
  label: {de: "Wie vermeidet man Unterschnitt?", en: "How is undercut avoided?"}
  ideas:
    - {de: [kleinerer Modul mehr Zähne], en: [smaller module more teeth]}
    - {de: [V-Null], en: [V-zero]}
    - {de: [größerer Eingriffswinkel], en: [larger pressure angle]}
  model: {de: Mit einem V-Null-Getriebe., en: With a V-zero pair.}
shift_reason:
  kind: short-answer
  label: {de: Nennen Sie einen Zweck der Profilverschiebung., en: Name a purpose of profile shift.}
  ideas:
    - {de: [Unterschnitt vermeiden], en: [avoid undercut]}
    - {de: [stärkerer Zahnfuß], en: [stronger root]}
  model: {de: Unterschnitt wird vermieden., en: It avoids undercut.}
arrangement:
  kind: short-answer
  label: {de: Nennen Sie eine Lageranordnung und ihren Vorteil., en: Name an arrangement and its merit.}
  groups:
    - {label: {de: Anordnung, en: Arrangement}, ideas: [{de: [O-Anordnung], en: [O arrangement]}]}
    - {label: {de: Vorteil, en: Merit}, ideas: [{de: [kippsteif], en: [stiff]}]}
  model: {de: Die O-Anordnung ist kippsteif., en: The O arrangement is stiff.}
overlap:
  kind: short-answer
  label: {de: "Warum muss die Überdeckung über 1 liegen?", en: "Why must the contact ratio exceed 1?"}
  ideas: [{de: [Stoß], en: [shock]}]
  model: {de: Sonst gibt es Stöße., en: Otherwise there are shocks.}
