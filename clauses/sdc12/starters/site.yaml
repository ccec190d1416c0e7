# A bridge to Caltrans SDC 1.2. Each quantity carries its unit. Check it with:  pierwise check FILE
format: 1
name: New bridge
codes: [sdc12]
site:
  sdc12:
    peak_rock_acceleration: 0.4 g
    spectrum: {pga: 0.4 g, sds: 1.0 g, sd1: 0.5 g}   # or [[period, g], ...], or the path of a file
    curve: site_specific
    magnitude: 6.5
    soil: {blows_upper: 25, blows_lower: 35, hazard: none}
materials:
  concrete: {strength: 4 ksi, density: 150 pcf}
  rebar: {grade: A706}
