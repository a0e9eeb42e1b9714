origin: Drawn from excerpts of OAR 860-022-0005. Hold it against the rules in force before you file.

inserts: letter
ordinals: figures
