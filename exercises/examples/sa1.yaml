format: 1
id: sa1
topic: statistics
title: {de: Gemessene Durchmesser, en: Measured diameters}
text:
  de: "An {n} Wellen werden diese Durchmesser gemessen: {d}."
  en: "The diameters of {n} shafts are measured: {d}."
givens:
  n: {label: {de: Stichprobenumfang, en: Sample size}, original: 8, range: [6, 12], step: 1, listed: false}
  d:
    label: {de: Durchmesser, en: Diameters}
    symbol: d_i
    unit: mm
    original: [20.03, 19.98, 20.05, 20.01, 19.96, 20.02, 20.07, 19.99]
    normal: [20, 0.04]
    step: 0.01
    size: n
    listed: false
  d_max: {label: {de: Höchstmaß, en: Upper limit}, unit: mm, original: 20.06}
steps:
  mean:
    label: {de: Mittelwert, en: Mean}
    symbol: bar d
    unit: mm
    formula: mean(d)
    tolerance: 0.0006 mm
    digits: 7
    points: 1
  median:
    label: {de: Median, en: Median}
    symbol: d_med
    unit: mm
    formula: median(d)
    tolerance: 0.0006 mm
    digits: 5
    points: 1
  s:
    label: {de: Standardabweichung der Stichprobe, en: Sample standard deviation}
    unit: mm
    formula: stdev(d)
    points: 2
    mistakes:
      - formula: pstdev(d)
        hint:
          de: Bei einer Stichprobe wird durch $n - 1$ geteilt.
          en: For a sample, divide by $n - 1$.
  t:
    label: {de: Quantil der t-Verteilung, en: Quantile of the t-distribution}
    formula: t_quantile(0.975, n - 1)
  e: {label: {de: Halbe Breite, en: Half-width}, unit: mm, formula: t * s / sqrt(n)}
  CI:
    label: {de: 95-%-Konfidenzintervall des Mittelwerts, en: 95 % confidence interval of the mean}
    symbol: {de: KI, en: CI}
    unit: mm
    formula: interval(mean - e, mean + e)
    up_to: ends
    tolerance: 0.0015 mm
    digits: 5
    points: 2
  share:
    label:
      de: Anteil über {d_max}, wenn die Durchmesser mit diesen Schätzwerten normalverteilt sind
      en: Share above {d_max}, if the diameters are normal with these estimates
    symbol: p
    unit: "%"
    formula: 1 - normal_cdf(d_max, mean, s)
    # A table of the normal distribution is read to two decimals of z.
    tolerance: 2 %
    points: 2
require:
  - 3 [%] < share < 30 [%]
