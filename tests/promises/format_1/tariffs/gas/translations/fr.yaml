Delivery: Livraison
"First {n}": Premiers {n}
