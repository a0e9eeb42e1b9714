"""Questions as a call centre types them, each with a pattern for the sample's pages that answer it.

They are model-written and model-labelled. A pattern is matched against `BOOK/DOCUMENT#SECTION`.
"""

LATE = r"#delayed_payment|egd/part_3#payment|prairie/rules#(payment|fees)"
RETURNED = r"egd/rider_g|prairie/rules#fees|union/non_energy"
RECONNECT = r"prairie/rules#(fees|disconnection)|#disconnect_charges|egd/rider_g|union/non_energy|#policy"
CARBON = r"union/carbon|egd/rider_j"
HOMES = r"egd/rate_1\b|union/m1\b|union/rate_01|prairie/r\b"

QUESTIONS = {
    "overun": r"overrun",
    "reconnection fee": RECONNECT,
    "NSF cheque": RETURNED,
    "carbon tax": CARBON,
    "bounced check": RETURNED,
    "what is the late fee": LATE,
    "interest on overdue bill": LATE,
    "when is my bill due": LATE,
    "late paymnet charge": LATE,
    "how much to turn gas back on": RECONNECT,
    "cost to open a new account": r"egd/rider_g|union/non_energy",
    "customer wants meter tested": r"egd/rider_g|union/non_energy#meters",
    "remove the meter": r"egd/rider_g|union/non_energy",
    "lawyers letter": r"egd/rider_g|union/non_energy",
    "do you need a security deposit": r"prairie/rules#payment",
    "can we shut off gas for not paying": r"prairie/rules#disconnection|#disconnect_charges|#non_payment",
    "low income help": r"prairie/r#credits",
    "what is the storm surcharge": r"prairie/storm",
    "when does the ice storm charge end": r"prairie/storm",
    "residential rates": HOMES,
    "monthly fee M1": r"union/m1\b",
    "rate 1 delivery charge": r"egd/rate_1\b",
    "M2 late payment": r"union/m2#delayed_payment",
    "who qualifies for rate 6": r"egd/rate_6#applicability",
    "what is the gas cost adjustment": r"egd/rider_c",
    "renewable gas program": r"egd/rider_l|#rng",
    "RNG opt in": r"egd/rider_l|#rng|egd/rate_401",
    "system expansion surcharge": r"egd/rider_i|#surcharges",
    "what is a cubic meter": r"egd/glossary#cubic_metre",
    "what does contract demand mean": r"egd/glossary#contract_demand",
    "force majure": r"force_majeure",
    "interuptible service": r"interruptible|rate_145|rate_170|m5a|rate_25",
    "buying gas from a marketer": r"direct_purchase|egd/rider_a",
    "seasonal turn off": r"union/non_energy|egd/rider_g",
    "pool heater unlock": r"egd/rider_g",
    "landlord": r"union/non_energy",
    "minimum bill rate 110": r"egd/rate_110#minimum_bill",
    "atmospheric presure factor": r"egd/rider_f",
    "can a customer resell gas": r"egd/part_3#resale",
    "combine meters on one bill": r"#group_meters",
    "baseline alowance": r"prairie/r#allowance",
    "sales tax": r"prairie/rules#taxes",
    "curtailed": r"curtail",
    "banked gas balance": r"banked_gas|egd/part_4",
    "price of gas": r"gas_supply|cost_of_gas",
    "copy of account history": r"egd/rider_g|union/non_energy#statements",
}

# Written with the others, but not tried until the ranking and the synonyms were settled.
HELD_OUT = {
    "why am I paying a federal carbon levy": CARBON,
    "penalty for paying late": LATE,
    "cheque came back from the bank": RETURNED,
    "disconection notice": r"prairie/rules#disconnection",
    "safety inspections cost": r"egd/rider_g",
    "spring credit on april bill": r"prairie/r#credits",
    "hydrogen blending": r"egd/rider_m",
    "what is a gigajoule": r"egd/glossary#gigajoule",
    "T1 storage space": r"union/t1#(space|storage)",
    "meter is reading wrong": r"#meter_error|egd/rider_g|union/non_energy#meters|#measurement|#calibration",
    "move the gas line on my property": r"egd/rider_g",
    "small business rate": r"prairie/g\b|egd/rate_6|union/m1\b|union/rate_01",
}

# The sample's tariffs have nothing on these.
UNANSWERED = ("furnace rebate", "wifi password", "smart thermostat", "electric car charger", "how do I do that")
