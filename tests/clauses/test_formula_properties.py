"""Bounds, monotony and continuity. Each slope limit is the steepest derivative of the clause's formula."""

from hypothesis import given
from hypothesis import strategies as st

from pierwise import calc

EPS = 1e-9


def worked(rule, symbol, **given):
    return next(step.value for step in calc(rule, given).steps if step.symbol == symbol)


def number(low, high):
    return st.floats(low, high).map(lambda x: round(x, 6))


def pair(low, high):
    """Two values in order, far apart or very close."""
    steps = st.one_of(number(0, high - low), number(0, (high - low) / 1000))
    return st.tuples(number(low, high), steps).map(lambda p: (p[0], min(p[0] + p[1], high)))


@given(pair(0.01, 10), st.sampled_from([0.3, 0.4, 0.5, 0.7]))
def test_response_factor(periods, corner):
    short, long = (worked("bhrc170/2-4-4", "B", T=f"{t} s", T0=f"{corner} s") for t in periods)
    assert 0.6 <= long <= short <= 2
    assert short - long <= 4 / (3 * corner) * (periods[1] - periods[0]) + EPS


@given(pair(0.6, 2), st.sampled_from([0.2, 0.25, 0.35]), number(0.8, 1.2), number(3, 6))
def test_seismic_coefficient(factors, a, i, r):
    low, high = (worked("bhrc170/2-4-2", "C", A=a, B=b, I=i, R=r) for b in factors)
    assert 0.25 * a <= low <= high <= 0.8 * a + EPS
    assert high - low <= a * i / r * (factors[1] - factors[0]) + EPS


@given(pair(1, 500), pair(0, 60))
def test_seat_length(lengths, heights):
    low, high = (worked("bhrc170/2-8-5", "S", L=f"{lengths[n]} m", H=f"{heights[n]} m") for n in (0, 1))
    assert 0.6 < low <= high
    assert high - low <= 0.05 * (lengths[1] - lengths[0]) + 0.1 * (heights[1] - heights[0]) + EPS


def concrete_shear(ductility, kips, ratio):
    given = {"rho_s": ratio, "fyh": "60 ksi", "fc": "3600 psi", "Ag": "4000 in^2"}
    return worked("sdc12/3.6.2", "vc", mu_d=ductility, Pc=f"{kips} kip", **given) / 6894.757293168361


@given(pair(0, 10), pair(0, 8000), number(0.001, 0.02))
def test_concrete_shear(ductility, load, ratio):
    weak, strong = concrete_shear(ductility[1], load[0], ratio), concrete_shear(ductility[0], load[1], ratio)
    assert 0.3 * 60 - EPS <= weak <= strong <= 4 * 60 + EPS
    assert strong - weak <= 1.5 * 60 * (ductility[1] - ductility[0]) + 3 * 60 * (load[1] - load[0]) / 8000 + EPS
    assert concrete_shear(ductility[0], -1 - load[0], ratio) == 0


@given(pair(0.01, 0.3))
def test_damping_reduction(damping):
    light, heavy = (worked("sdc12/2.1.5", "RD", c=c) for c in damping)
    assert 0.8 - EPS <= heavy <= light <= 1 + EPS
    assert light - heavy <= 60 / 9 * (damping[1] - damping[0]) + EPS


@given(pair(20, 1500), number(0.5, 2.3))
def test_hinge_length(lengths, bar):
    short, long = (worked("sdc12/7.6.2", "Lp", L=f"{x} in", fye="68 ksi", d_bl=f"{bar} in") / 0.0254 for x in lengths)
    assert 0.3 * 68 * bar - EPS <= short <= long
    assert long - short <= 0.08 * (lengths[1] - lengths[0]) + EPS
