format: 1
id: diagram-6-1
kind: part
title: Diagram 6-1, smooth bend
description: The factors of the local loss of a smooth bend.
tables:
  bend_angle:
    title: Effect of the angle
    result: A1
    <<: &attested {source: idelchik3, diagram: 6-1, via: [stepin], grade: two-sources}
    axes: [{name: angle, points: [0, 20, 30, 45, 60, 75, 90, 110, 130, 150, 180]}]
    values: [0, 0.31, 0.45, 0.60, 0.78, 0.90, 1.00, 1.13, 1.20, 1.28, 1.40]
  bend_radius:
    title: Effect of the radius
    result: B1
    <<: *attested
    axes: [{name: curvature_ratio, points: [0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.25, 1.5, 2, 4, 6, 8, 10, 20, 30, 40]}]
    values: [1.18, 0.77, 0.51, 0.37, 0.28, 0.21, 0.19, 0.17, 0.15, 0.11, 0.09, 0.07, 0.07, 0.05, 0.04, 0.03]
  bend_aspect:
    title: Effect of the shape of the section
    result: C1
    <<: *attested
    axes: [{name: aspect_ratio, points: [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 7, 8]}]
    values: [1.30, 1.17, 1.09, 1.00, 0.90, 0.85, 0.85, 0.90, 0.95, 0.98, 1.00, 1.00]
  bend_reynolds_tight:
    title: Effect of Re, relative radius 0.50 to 0.55
    result: k_Re
    <<: *attested
    axes: &reynolds
      - {name: Re, points: [1e4, 1.4e4, 2e4, 3e4, 4e4, 6e4, 8e4, 1e5, 1.4e5, 2e5, 3e5, 4e5], scale: log, above: hold}
    values: [1.40, 1.33, 1.26, 1.19, 1.14, 1.09, 1.06, 1.04, 1.00, 1.00, 1.00, 1.00]
  bend_reynolds_middle:
    title: Effect of Re, relative radius over 0.55 to 0.70
    result: k_Re
    <<: *attested
    axes: *reynolds
    values: [1.67, 1.58, 1.49, 1.40, 1.34, 1.26, 1.21, 1.19, 1.17, 1.14, 1.06, 1.00]
  bend_reynolds_wide:
    title: Effect of Re, relative radius over 0.70
    result: k_Re
    <<: *attested
    axes: *reynolds
    values: [2.00, 1.89, 1.77, 1.64, 1.56, 1.46, 1.38, 1.30, 1.15, 1.02, 1.00, 1.00]
