# French for the words that any book may use. A book's own labels go in its translations/fr.yaml, which comes first.
# {n} stands for a figure or a code.

January: janvier
February: février
March: mars
April: avril
May: mai
June: juin
July: juillet
August: août
September: septembre
October: octobre
November: novembre
December: décembre
Winter: Hiver
Spring: Printemps
Summer: Été
Fall: Automne

day: jour
days: jours
month: mois
year: an
therm: therm
therms: therms
ccf: ccf

Rate {n}: Tarif {n}
First {n}: Première tranche de {n}
Next {n}: Tranche suivante de {n}
Over {n}: Au-delà de {n}
All the rest: Tout le reste
"{n} or more": "{n} ou plus"
"{n} to {n}": De {n} à {n}
"{n} to under {n}": De {n} à moins de {n}
Minimum: Minimum
Maximum: Maximum

and: et
to: à
only: seulement
not on record: non disponible
Other rates: Autres taux
DRAFT: ÉBAUCHE
PROPOSED: PROJET
Page {page} of {pages}: Page {page} de {pages}
"Our records for this account cover part of a year. The amounts here are for {n} of its months.": "Le dossier de ce compte ne couvre qu’une partie de l’année. Les montants indiqués portent sur {n} mois."
