"""Bills, impacts and worksheets, as pure functions of the model."""
