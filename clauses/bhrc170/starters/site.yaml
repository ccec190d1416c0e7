# A bridge to BHRC Publication 170. Each quantity carries its unit. Check it with:  pierwise check FILE
format: 1
name: New bridge
codes: [bhrc170]
site:
  bhrc170:
    zone: 2                    # relative hazard: 1 high, 2 moderate, 3 low
    ground: II                 # I to IV; or a list of those in doubt
    road: main_road            # its class gives the importance
    method: modal              # static, pendulum, modal or time_history
    wind_pressure: 1.5 kPa
    design: {soil_loads: service}   # or factored: the loads that the soil report's resistances are for
materials:
  concrete: {strength: 30 MPa}
  rebar: {yield_strength: 400 MPa, deformed: true}
