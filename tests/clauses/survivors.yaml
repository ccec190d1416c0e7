# The mutants that no example can catch, as `make mutate` prints them.
- rule: bhrc170/2-2-1
  mutants: ["general = D if L ≤ D / 2, else 2 / 3 × (D + L)"]
  why: At L = D / 2 both branches give D.
- rule: sdc12/2.1.1
  mutants: ["Sa_shape = SD1 × s / T if T ≥ T_s, else PGA + (SDS − PGA) × min(T / (0.2 × T_s), 1)"]
  why: At T = T_s both branches give SDS.
