format: 1
id: ma2
topic: mathematics
title: {de: Inverse und Eigenwerte einer Matrix, en: Inverse and eigenvalues of a matrix}
text:
  de: "Untersuchen Sie diese Matrix: $A = \\var{A}$"
  en: "Consider this matrix: $A = \\var{A}$"
givens:
  A:
    label: {de: Matrix, en: Matrix}
    original: [[2, 1], [4, -1]]
    one_of: [-4, -3, -2, -1, 1, 2, 3, 4, 5]
    size: [2, 2]
    listed: false
steps:
  D: {label: {de: Determinante, en: Determinant}, formula: det(A), tolerance: exact, points: 1}
  A_inv:
    label: {de: Inverse Matrix, en: Inverse matrix}
    symbol: A^-1
    formula: "1 / D * [[A[2, 2], -A[1, 2]], [-A[2, 1], A[1, 1]]]"
    points: 2
  T: {label: {de: Spur, en: Trace}, formula: trace(A), tolerance: exact}
  L:
    label: {de: Eigenwerte, en: Eigenvalues}
    formula: eigenvalues(A)
    points: 2
    note:
      de: Das charakteristische Polynom ist $\lambda^2 - T\lambda + D$.
      en: The characteristic polynomial is $\lambda^2 - T\lambda + D$.
  lambda_1: {label: {de: Größerer Eigenwert, en: Larger eigenvalue}, formula: max(L)}
  v:
    label: {de: Ein Eigenvektor zum größeren Eigenwert, en: An eigenvector of the larger eigenvalue}
    symbol: vec v
    formula: eigenvector(A, lambda_1)
    up_to: multiple
    points: 2
require:
  - D != 0 and T != 0
  # Two different whole eigenvalues.
  - T^2 - 4 * D > 0 and mod(sqrt(T^2 - 4 * D), 1) == 0
