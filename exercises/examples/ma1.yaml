format: 1
id: ma1
topic: mathematics
title: {de: Ableitung und Stammfunktionen, en: Derivative and antiderivatives}
text:
  de: |
    Gegeben sind die Funktionen

    - $f(x) = \var{f}$
    - $g(x) = \var{g}$
    - $h(x) = \var{h}$

    Leiten Sie $f$ ab, und bestimmen Sie die unbestimmten Integrale von $g$ und $h$.
  en: |
    Consider the functions

    - $f(x) = \var{f}$
    - $g(x) = \var{g}$
    - $h(x) = \var{h}$

    Differentiate $f$, and find the indefinite integrals of $g$ and $h$.
givens:
  x: {variable: real, range: [-2, 2]}
  a: {original: 3, range: [1, 5], step: 1, hidden: true}
  b: {original: -2, one_of: [-3, -2, -1, 1, 2, 3], hidden: true}
  c: {original: 4, range: [2, 6], step: 1, hidden: true}
  k: {original: 2, range: [2, 4], step: 1, hidden: true}
  f: {formula: a * x^2 * exp(b * x), symbol: f(x), listed: false}
  g: {formula: c * x * cos(k * x), symbol: g(x), listed: false}
  h: {formula: c * sin(k * x) * cos(k * x), symbol: h(x), listed: false}
steps:
  df:
    formula: factor(diff(f, x))
    symbol: f'(x)
    points: 2
    label: {de: Ableitung von $f$, en: Derivative of $f$}
    note: {de: "Produktregel, für den Exponentialfaktor die Kettenregel.", en: "Product rule, and the chain rule for the exponential factor."}
    mistakes:
      - formula: 2 * a * b * x * exp(b * x)
        hint: {de: Ein Produkt wird nicht Faktor für Faktor abgeleitet., en: A product is not differentiated factor by factor.}
      - formula: a * (2 * x + x^2) * exp(b * x)
        hint: {de: Denken Sie an die innere Ableitung., en: Remember the inner derivative.}
  G:
    formula: integrate(g, x)
    symbol: G(x)
    points: 2
    label: {de: Unbestimmtes Integral von $g$, en: Indefinite integral of $g$}
    note: {de: Partielle Integration mit $u = x$., en: Integrate by parts with $u = x$.}
    mistakes:
      - formula: c * x * sin(k * x) / k - c * cos(k * x) / k^2
        hint: {de: Prüfen Sie das Vorzeichen des zweiten Integrals., en: Check the sign of the second integral.}
  H:
    formula: integrate(h, x)
    symbol: H(x)
    points: 2
    label: {de: Unbestimmtes Integral von $h$, en: Indefinite integral of $h$}
    note: {de: Substituieren Sie den Sinus., en: Substitute for the sine.}
    mistakes:
      - formula: c * sin(k * x)^2 / 2
        hint: {de: Bei der Substitution ändert sich auch dx., en: Substituting changes dx too.}
