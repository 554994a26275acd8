"""The gallery's systems worked out without reliasym: chains built from their rules, and sums over one cycle."""

from math import e, exp

import numpy as np
from scipy.integrate import quad
from scipy.linalg import expm


class Chain:
    """A Markov chain from its start and `moves(state)`, a list of (target, rate)."""

    def __init__(self, start, moves, is_up):
        self.states = [start]
        for state in self.states:
            self.states += dict.fromkeys(to for to, rate in moves(state) if rate and to not in self.states)
        self.rates = np.zeros((len(self.states),) * 2)
        for row, state in zip(self.rates, self.states, strict=True):
            for target, rate in (move for move in moves(state) if move[1]):
                row[self.states.index(target)] += rate
        self.rates -= np.diag(self.rates.sum(axis=1))
        self.up = np.array([is_up(state) for state in self.states])
        self.working = self.rates[self.up][:, self.up]

    def availability(self, t):
        return expm(self.rates * t)[0] @ self.up

    def reliability(self, t):
        return expm(self.working * t)[0].sum()

    def uptime(self, t):
        return quad(self.availability, 0, t)[0]

    @property
    def mttf(self):
        return np.linalg.inv(-self.working)[0].sum()

    @property
    def unavailability(self):
        return np.linalg.solve((self.rates + 1).T, np.ones(len(self.states))) @ ~self.up


def tmr(lam=0.01, mu=0.5, nu=0.0002, delta=0.25):
    def moves(good):
        if good == "voter":
            return [(3, delta)]
        return [(good + 1, mu * (good < 3)), (good - 1, good * lam * (good > 1)), ("voter", nu * (good > 1))]

    return Chain(3, moves, lambda good: good in (2, 3))


def k_out_of_n(n=5, k=3, c=0.99, lam=0.01, mu=0.5, delta=2):
    def moves(good):
        if good == 0.5:
            return [(n, delta)]
        failing, covered = good * lam * (good >= k), c if good > k else 1
        return [(good + 1, mu * (good < n)), (good - 1, failing * covered), (0.5, failing * (1 - covered))]

    return Chain(n, moves, lambda good: good >= k)


def copula(first=0.02, second=0.03, mu=1, total=e):
    def is_up(good):
        return good[0] >= 2 and good[1] >= 3

    def moves(good):
        a, b = good
        return [((a - 1, b), a * first), ((a, b - 1), b * second), ((3, 4), mu)] if is_up(good) else [((3, 4), total)]

    return Chain((3, 4), moves, is_up)


def standby(stages=1, lam=0.2, sigma=4, p=0.95, mu=0.5):
    """A state is the number of failed units and the stage of the repair, each of rate mu."""

    def moves(state):
        failed, stage = state
        if failed == 0:
            return [((1, 0), p * lam), ((3, 0), (1 - p) * lam)]
        if failed == 3:
            return [((1, 0), sigma)]
        return [((failed, stage + 1) if stage + 1 < stages else (failed - 1, 0), mu), ((2, stage), lam * (failed == 1))]

    return Chain((0, 0), moves, lambda state: state[0] < 2)


def spares(stock=3, lam=0.3, mu=0.5):
    return Chain(0, lambda m: [(m + 1, lam * (m <= stock)), (m - 1, mu * (m > 0))], lambda m: m <= stock)


def raid_mttf(rebuild, disks=8, lam=1e-5, h=0.001):
    """For a fixed rebuild time."""
    exposed = (disks - 1) * lam
    rebuilding = quad(lambda u: exp(-exposed * u), 0, rebuild)[0]
    return (1 / (disks * lam) + rebuilding) / (exposed * rebuilding + h * exp(-exposed * rebuild))


def rejuvenation(timer, alpha=1 / 240, lam=1 / 720, mu=0.25, rho=12):
    """The long-run unavailability and crash rate."""
    life = Chain(0, lambda state: [(state + 1, (alpha, lam, 0)[state])], lambda state: state < 2)
    crash = 1 - life.reliability(timer)
    down = crash / mu + (1 - crash) / rho
    cycle = life.uptime(timer) + down
    return down / cycle, crash / cycle


def standby_fixed(repair, lam=0.2, sigma=4, p=0.95):
    """The MTTF, availability and busy share for a fixed repair time, over a cycle from one repair to the next."""
    in_time = exp(-lam * repair)
    covered = quad(lambda u: exp(-lam * u), 0, repair)[0]
    cycle = repair + in_time * (1 / lam + (1 - p) / sigma)
    mttf = np.linalg.solve([[1, -p], [-in_time, 1]], [1 / lam, covered])[0]
    return mttf, (covered + in_time / lam) / cycle, repair / cycle
