"""A guess at what verifying a design would find, so that the search verifies its most promising moves.

Quadratics fitted to the verified designs nearby give the price of the bars and each check's utilisation.
The guess only chooses what to verify: it never passes, fails or prices a result.
"""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array

NEAREST = 400  # designs in a fit
_LINEAR_RIDGE, _QUADRATIC_RIDGE = 0.3, 2.0
_LOGISTIC_SCALE = 0.55  # of the logistic distribution whose standard deviation is 1
_LARGEST_UTILISATION = 3.0  # a worse failure would only bend the fit where it matters
_LIMIT = float(np.log1p(1.0))


@dataclass(frozen=True)
class _Quadratic:
    """`mean` and `scale` standardise the inputs. `spread` (outputs, 1) is the scale of each one's error."""

    mean: Array
    scale: Array
    weights: Array
    spread: Array

    @classmethod
    def fit(cls, inputs: Array, outputs: Array) -> "_Quadratic":
        mean, scale, level = inputs.mean(axis=0), np.maximum(inputs.std(axis=0), 0.5), outputs.mean(axis=0)
        terms = _terms((inputs - mean) / scale)
        ridge = np.where(np.arange(len(terms)) <= inputs.shape[1], _LINEAR_RIDGE, _QUADRATIC_RIDGE)
        weights = np.linalg.solve(terms @ terms.T + np.diag(ridge), terms @ (outputs - level))
        weights[0] += level
        error = (terms.T @ weights - outputs).std(axis=0) + 1e-6
        return cls(mean, scale, weights, _LOGISTIC_SCALE * error[:, None])

    def __call__(self, inputs: Array) -> Array:
        """Shape (outputs, n)."""
        return np.asarray(self.weights.T @ _terms((inputs - self.mean) / self.scale))


def _terms(inputs: Array) -> Array:
    """A constant, each input and each product of two: shape (terms, n)."""
    rows = np.vstack([np.ones(len(inputs)), inputs.T])
    return np.concatenate([row * rows[index:] for index, row in enumerate(rows)])


def _softplus(values: Array) -> Array:
    return np.asarray(np.maximum(values, 0) + np.log1p(np.exp(-np.abs(values))))


@dataclass(frozen=True)
class Forecast:
    checks: _Quadratic
    bars: _Quadratic

    def promise(self, traits: Array, allowance: Array) -> Array:
        """Return the logarithm of the saving to expect, if only bars cheaper than `allowance` save."""
        (price, fails), (price_spread, fails_spread) = self.bars(traits), self.bars.spread
        risk = _softplus((self.checks(traits) - _LIMIT) / self.checks.spread).sum(axis=0)
        risk += _softplus((fails - 0.5) / fails_spread)
        margin = (allowance / np.exp(price.clip(-50, 50)) - 1) / price_spread
        # Far below zero the logarithm of softplus is its argument.
        return np.asarray(np.log(_softplus(np.maximum(margin, -30))) + np.minimum(margin + 30, 0) - risk)


class _Samples:
    def __init__(self) -> None:
        self._inputs: list[Array] = []
        self._outputs: list[Array] = []

    def add(self, inputs: Array, outputs: Array) -> None:
        self._inputs.append(inputs)
        self._outputs.append(outputs)

    def near(self, centre: Array, units: Array) -> tuple[Array, Array]:
        if len(self._inputs) > 1:
            self._inputs, self._outputs = [np.vstack(self._inputs)], [np.vstack(self._outputs)]
        inputs, outputs = self._inputs[0], self._outputs[0]
        distances = (((inputs[:, : len(centre)] - centre) / units) ** 2).sum(axis=1)
        rows = distances.argsort(kind="stable")[:NEAREST]
        return inputs[rows], outputs[rows]


class Experience:
    """What every verification so far has found. A design's traits are its genes and whatever else helps."""

    def __init__(self) -> None:
        self._checks, self._bars = _Samples(), _Samples()

    def note_checks(self, traits: Array, utilisations: Array) -> None:
        """Note the utilisations (n, checks) of the checks that need no bars."""
        self._checks.add(traits, np.log1p(np.fmin(utilisations, _LARGEST_UTILISATION)))

    def note_bars(self, traits: Array, prices: Array, fail: Array) -> None:
        """Note the price of the bars and whether they fail. A price that is no number would spoil a fit."""
        known = np.isfinite(prices)
        self._bars.add(traits[known], np.column_stack([np.log1p(prices.clip(0.0)), fail])[known])

    def forecast(self, centre: Array, units: Array) -> Forecast:
        """Return a forecast near the genes `centre`, with each gene's distance counted in its `units`."""
        traits, used = self._checks.near(centre, units)
        ever_fail = (used > _LIMIT + 1e-6).any(axis=0)
        return Forecast(
            _Quadratic.fit(traits, used[:, ever_fail]), _Quadratic.fit(*self._bars.near(centre, units))
        )
