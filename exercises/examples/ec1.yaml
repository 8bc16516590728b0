format: 1
id: ec1
topic: economics
title: {de: Bewertung einer Investition, en: Appraising an investment}
text:
  de: |
    Eine Maschine kostet {I_0}. Sie bringt {n} Jahre lang jeweils am Jahresende {R} ein und hat danach keinen Restwert.
  en: |
    A machine costs {I_0}. It returns {R} at the end of each of {n} years, and is worth nothing afterwards.
givens:
  I_0: {unit: EUR, original: 50000, range: [40000, 50000], step: 5000, label: {de: Anschaffungskosten, en: Cost}}
  R: {unit: EUR, original: 14000, range: [13000, 18000], step: 1000, label: {de: Rückfluss eines Jahres, en: Return of one year}}
  i: {unit: "%", original: 6, range: [4, 8], step: 1, label: {de: Kalkulationszinssatz, en: Discount rate}}
  n: {original: 5, range: [5, 8], step: 1, label: {de: Zahl der Jahre, en: Number of years}}
steps:
  a_n:
    formula: (1 - (1 + i)^-n) / i
    label: {de: Rentenbarwertfaktor, en: Annuity factor}
  C_0:
    unit: EUR
    formula: R * a_n - I_0
    points: 2
    label: {de: Kapitalwert, en: Net present value}
    mistakes:
      - formula: R * n - I_0
        hint: {de: Spätere Rückflüsse müssen abgezinst werden., en: Later returns must be discounted.}
  t_A:
    unit: year
    formula: I_0 / R * 1 [year]
    points: 1
    label: {de: Statische Amortisationszeit, en: Static payback time}
  r:
    unit: "%"
    formula: R * (1 - (1 + r)^-n) / r = I_0
    between: [0, 100]
    points: 2
    label: {de: Interner Zinsfuß, en: Internal rate of return}
    note: {de: Bei diesem Zinssatz ist der Kapitalwert null., en: At this rate the net present value is zero.}
