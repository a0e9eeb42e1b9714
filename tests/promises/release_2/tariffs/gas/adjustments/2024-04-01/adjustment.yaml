format: 1
method: quarterly
order: G-2
amends: G-1
