"""Each module measures the product beside a peer in one run. docs/performance.md holds the results."""
