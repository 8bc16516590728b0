format: 1
id: ee1
topic: electrical
title: {de: RLC-Reihenschaltung, en: Series RLC circuit}
text:
  de: Ein Widerstand, eine Spule und ein Kondensator liegen in Reihe an einer Wechselspannung von {U} und {f}.
  en: A resistor, a coil and a capacitor lie in series at an alternating voltage of {U} and {f}.
givens:
  R: {label: {de: Widerstand, en: Resistance}, unit: Ohm, original: 30, range: [20, 60], step: 10}
  L: {label: {de: Induktivität, en: Inductance}, unit: mH, original: 200, range: [180, 300], step: 20}
  C: {label: {de: Kapazität, en: Capacitance}, unit: uF, original: 100, one_of: [100, 150, 220]}
  U: {label: {de: Effektivwert der Spannung, en: RMS voltage}, unit: V, original: 230}
  f: {label: {de: Frequenz, en: Frequency}, unit: Hz, original: 50}
steps:
  omega: {label: {de: Kreisfrequenz, en: Angular frequency}, unit: 1/s, formula: 2 * pi * f}
  X:
    label: {de: Blindwiderstand, en: Reactance}
    unit: Ohm
    formula: omega * L - 1 / (omega * C)
    mistakes:
      - formula: omega * L + 1 / (omega * C)
        hint:
          de: Die Blindwiderstände von Spule und Kondensator haben verschiedene Vorzeichen.
          en: The reactances of the coil and the capacitor have opposite signs.
  Z:
    label: {de: Komplexe Impedanz, en: Complex impedance}
    symbol: underline Z
    unit: Ohm
    formula: R + 1j * X
    points: 2
  Z_abs: {label: {de: Scheinwiderstand, en: Magnitude of the impedance}, symbol: Z, unit: Ohm, formula: abs(Z)}
  phi: {label: {de: Phasenwinkel, en: Phase angle}, unit: deg, formula: arg(Z)}
  I: {label: {de: Effektivwert des Stroms, en: RMS current}, unit: A, formula: U / Z_abs, points: 1}
  S: {label: {de: Scheinleistung, en: Apparent power}, unit: VA, formula: U * I, points: 1}
  Q:
    label: {de: Blindleistung, en: Reactive power}
    unit: var
    formula: S * sin(phi)
    accept: I^2 * imag(Z)
    points: 1
