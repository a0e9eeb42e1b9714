# French for this book's labels, as notices print them. It is unofficial, like the rest of the sample.

Rate Handbook, EGD Rate Zone: Recueil des tarifs, zone tarifaire EGD
Enbridge Gas: Enbridge Gas
Ontario Energy Board: Commission de l’énergie de l’Ontario
Unofficial sample. The figures come from public Ontario Energy Board filings and the wording is restated. This is not the utility's tariff.:
  Exemple non officiel. Les chiffres proviennent de documents publics déposés à la Commission de l’énergie de l’Ontario et le texte est reformulé. Il ne s’agit pas du tarif du distributeur.
HST: TVH
Customer charge: Frais de client
Demand charge: Frais de demande
Delivery: Livraison
Load balancing: Équilibrage
Transportation: Transport
Storage: Stockage
Gas supply: Fourniture du gaz
Gas supply cost adjustment: Rajustement du coût du gaz
Transportation cost adjustment: Rajustement du coût du transport
Delivery cost adjustment: Rajustement du coût de la livraison
Federal carbon charge: Redevance fédérale sur le carbone
Cap-and-trade charges: Frais de plafonnement et d’échange
Overrun and imbalance: Dépassement et déséquilibre
Other charges and credits: Autres frais et crédits
Sales service: Service de vente
Western transportation service: Service de transport de l’Ouest
Ontario transportation service: Service de transport de l’Ontario
Dawn transportation service: Service de transport de Dawn
Typical home: Résidence type
Typical home, direct purchase: Résidence type, achat direct
Typical home, no federal carbon charge: Résidence type, sans redevance fédérale sur le carbone
Typical home, direct purchase, no federal carbon charge:
  Résidence type, achat direct, sans redevance fédérale sur le carbone
Home with water heating and general use: Résidence avec chauffe-eau et usage général
Home with heating only: Résidence avec chauffage seulement
Small home with heating and water heating: Petite résidence avec chauffage et chauffe-eau
Mid-sized home with heating and water heating: Résidence moyenne avec chauffage et chauffe-eau
Large home with heating and water heating: Grande résidence avec chauffage et chauffe-eau
Home with heating, water heating and other uses: Résidence avec chauffage, chauffe-eau et autres usages
Home with heating, pool heating and other uses: Résidence avec chauffage, chauffe-piscine et autres usages
Business with heating and other uses: Entreprise avec chauffage et autres usages
Business with heating and other uses, direct purchase: Entreprise avec chauffage et autres usages, achat direct
Business with heating and other uses, no federal carbon charge:
  Entreprise avec chauffage et autres usages, sans redevance fédérale sur le carbone
Business with heating and other uses, direct purchase, no federal carbon charge:
  Entreprise avec chauffage et autres usages, achat direct, sans redevance fédérale sur le carbone
Business with heating, air conditioning and other uses: Entreprise avec chauffage, climatisation et autres usages
Medium commercial customer: Client commercial de taille moyenne
Large commercial customer: Grand client commercial
Industrial customer with general use: Client industriel à usage général
Industrial customer with heating and other uses: Client industriel avec chauffage et autres usages
Medium industrial customer: Client industriel de taille moyenne
Large industrial customer: Grand client industriel
Average commercial firm contract: Contrat commercial moyen en service continu
Average commercial firm contract, direct purchase: Contrat commercial moyen en service continu, achat direct
Average commercial firm contract, no federal carbon charge:
  Contrat commercial moyen en service continu, sans redevance fédérale sur le carbone
Average commercial firm contract, direct purchase, no federal carbon charge:
  Contrat commercial moyen en service continu, achat direct, sans redevance fédérale sur le carbone
Small commercial firm contract: Petit contrat commercial en service continu
Large industrial firm contract: Grand contrat industriel en service continu
Average industrial firm contract at 50% load factor:
  Contrat industriel moyen en service continu, coefficient d’utilisation de 50 %
Average industrial firm contract at 50% load factor, direct purchase:
  Contrat industriel moyen en service continu, coefficient d’utilisation de 50 %, achat direct
Average industrial firm contract at 50% load factor, no federal carbon charge:
  Contrat industriel moyen en service continu, coefficient d’utilisation de 50 %, sans redevance fédérale sur le carbone
Average industrial firm contract at 50% load factor, direct purchase, no federal carbon charge:
  Contrat industriel moyen en service continu, coefficient d’utilisation de 50 %, achat direct, sans redevance fédérale sur le carbone
Small industrial firm contract at 50% load factor:
  Petit contrat industriel en service continu, coefficient d’utilisation de 50 %
Average industrial firm contract at 75% load factor:
  Contrat industriel moyen en service continu, coefficient d’utilisation de 75 %
Large industrial firm contract at 80% load factor:
  Grand contrat industriel en service continu, coefficient d’utilisation de 80 %
Large industrial firm contract at 80% load factor, direct purchase:
  Grand contrat industriel en service continu, coefficient d’utilisation de 80 %, achat direct
Large industrial firm contract at 80% load factor, no federal carbon charge:
  Grand contrat industriel en service continu, coefficient d’utilisation de 80 %, sans redevance fédérale sur le carbone
Large industrial firm contract at 80% load factor, direct purchase, no federal carbon charge:
  Grand contrat industriel en service continu, coefficient d’utilisation de 80 %, achat direct, sans redevance fédérale sur le carbone
Seasonal firm contract: Contrat saisonnier en service continu
Seasonal firm contract, direct purchase: Contrat saisonnier en service continu, achat direct
Seasonal firm contract, no federal carbon charge:
  Contrat saisonnier en service continu, sans redevance fédérale sur le carbone
Seasonal firm contract, direct purchase, no federal carbon charge:
  Contrat saisonnier en service continu, achat direct, sans redevance fédérale sur le carbone
Average commercial interruptible contract: Contrat commercial interruptible moyen
Average commercial interruptible contract, direct purchase: Contrat commercial interruptible moyen, achat direct
Average commercial interruptible contract, no federal carbon charge:
  Contrat commercial interruptible moyen, sans redevance fédérale sur le carbone
Average commercial interruptible contract, direct purchase, no federal carbon charge:
  Contrat commercial interruptible moyen, achat direct, sans redevance fédérale sur le carbone
Small commercial interruptible contract: Petit contrat commercial interruptible
Average industrial interruptible contract: Contrat industriel interruptible moyen
Small industrial interruptible contract: Petit contrat industriel interruptible
Industrial interruptible contract at 50% load factor:
  Contrat industriel interruptible, coefficient d’utilisation de 50 %
Industrial interruptible contract at 50% load factor, direct purchase:
  Contrat industriel interruptible, coefficient d’utilisation de 50 %, achat direct
Industrial interruptible contract at 50% load factor, no federal carbon charge:
  Contrat industriel interruptible, coefficient d’utilisation de 50 %, sans redevance fédérale sur le carbone
Industrial interruptible contract at 50% load factor, direct purchase, no federal carbon charge:
  Contrat industriel interruptible, coefficient d’utilisation de 50 %, achat direct, sans redevance fédérale sur le carbone
Industrial interruptible contract at 75% load factor:
  Contrat industriel interruptible, coefficient d’utilisation de 75 %
Large industrial interruptible contract at 75% load factor:
  Grand contrat industriel interruptible, coefficient d’utilisation de 75 %
Residential service: Service résidentiel
Monthly customer charge: Frais de client mensuels
Delivery charge: Frais de livraison
Transportation charge: Frais de transport
System sales gas supply charge: Frais de fourniture du gaz de réseau
Cap-and-trade customer-related charge: Plafonnement et échange, frais liés au client
Cap-and-trade facility-related charge: Plafonnement et échange, frais liés aux installations
Gas cost adjustment: Rajustement du coût du gaz
Gas cost adjustment, commodity: Rajustement du coût du gaz, fourniture
Gas cost adjustment, transportation: Rajustement du coût du gaz, transport
Gas cost adjustment, load balancing: Rajustement du coût du gaz, équilibrage
Site restoration clearance: Remise de la provision pour remise en état des lieux
Late payment charge: Frais de retard
Direct purchase administration, fixed charge: Administration de l’achat direct, frais fixes
Direct purchase administration, for each account: Administration de l’achat direct, par compte
Price of unauthorized overrun gas, as a share of the index:
  Prix du gaz en dépassement non autorisé, en proportion de l’indice
Dawn transportation charge: Frais de transport de Dawn
General service: Service général
Container service: Service pour contenants sous pression
Firm contract service: Service continu sous contrat
Monthly demand charge, on contract demand: Frais de demande mensuels, sur la demande contractuelle
Gas supply load balancing charge: Frais d’équilibrage de la fourniture
Large volume load factor service: Service à grand volume selon le coefficient d’utilisation
Minimum bill charge, on annual volume deficiency: Frais de facture minimale, sur le volume annuel déficitaire
Extra large firm distribution service: Service de distribution continu à très grand volume
Monthly demand charge, on contract demand or billing contract demand:
  Frais de demande mensuels, sur la demande contractuelle ou de facturation
Cap-and-trade facility-related charge, dedicated service:
  Plafonnement et échange, frais liés aux installations, service réservé
Direct purchase administration charge: Frais d’administration de l’achat direct
Forecast unaccounted-for gas: Gaz non comptabilisé prévu
Authorized demand overrun: Dépassement de demande autorisé
Daily balancing fee, tier 1: Frais d’équilibrage quotidien, palier 1
Daily balancing fee, tier 2: Frais d’équilibrage quotidien, palier 2
Cumulative imbalance fee: Frais de déséquilibre cumulatif
Site restoration clearance, on contract demand:
  Remise de la provision pour remise en état des lieux, sur la demande contractuelle
Gigajoules in one cubic metre: Gigajoules par mètre cube
Gigajoules in one MMBtu: Gigajoules par MMBtu
Price of underrun gas, as a share of the index: Prix du gaz non retiré, en proportion de l’indice
Seasonal firm service: Service continu saisonnier
December to March: De décembre à mars
April to November: D’avril à novembre
Seasonal credit, on mean daily volume, December to March:
  Crédit saisonnier, sur le volume quotidien moyen, de décembre à mars
Seasonal credit, on modified mean daily volume, December:
  Crédit saisonnier, sur le volume quotidien moyen modifié, décembre
Seasonal overrun charge, December and March: Frais de dépassement saisonnier, décembre et mars
Seasonal overrun charge, January and February: Frais de dépassement saisonnier, janvier et février
Interruptible service: Service interruptible
Curtailment credit, on mean daily volume, December to March:
  Crédit d’interruption, sur le volume quotidien moyen, de décembre à mars
Large interruptible service: Service interruptible à grand volume
Wholesale service: Service de gros
Monthly demand charge, on firm contract demand:
  Frais de demande mensuels, sur la demande contractuelle en service continu
Buy/sell gas supply charge: Frais de fourniture en achat-revente
Firm or interruptible distribution service: Service de distribution continu ou interruptible
Interruptible delivery charge: Frais de livraison interruptible
Delivery of curtailment delivered supply: Livraison du gaz fourni pendant une interruption
Penalty for gas used during a scheduled interruption: Pénalité pour le gaz consommé pendant une interruption prévue
Site restoration clearance, Rate 300 interruptible:
  Remise de la provision pour remise en état des lieux, tarif 300 interruptible
Gas storage service: Service de stockage du gaz
Storage space demand charge: Frais de demande d’espace de stockage
Storage deliverability demand charge: Frais de demande de capacité de retrait
Injection and withdrawal charge: Frais d’injection et de retrait
Storage fuel: Combustible de stockage
Gas storage service at Dawn: Service de stockage du gaz à Dawn
Backstopping service: Service d’appoint
Gas supply charge: Frais de fourniture du gaz
Quoted gas supply charge: Frais de fourniture sur devis
Transmission, compression and pool storage service: Service de transmission, de compression et de stockage en réservoir
Transmission and compression demand charge, on annual turnover volume:
  Frais de demande de transmission et de compression, sur le volume annuel de roulement
Transmission and compression demand charge, on maximum daily withdrawal:
  Frais de demande de transmission et de compression, sur le retrait quotidien maximal
Transmission and compression commodity charge: Frais variables de transmission et de compression
Pool storage demand charge, on annual turnover volume:
  Frais de demande de stockage en réservoir, sur le volume annuel de roulement
Pool storage demand charge, on maximum daily withdrawal:
  Frais de demande de stockage en réservoir, sur le retrait quotidien maximal
Pool storage commodity charge: Frais variables de stockage en réservoir
Transmission and compression excess volume, authorized: Volume excédentaire de transmission et de compression, autorisé
Transmission and compression overrun, authorized: Dépassement de transmission et de compression, autorisé
Transmission and compression overrun, unauthorized: Dépassement de transmission et de compression, non autorisé
Pool storage excess volume, authorized: Volume excédentaire de stockage en réservoir, autorisé
Pool storage overrun, authorized: Dépassement de stockage en réservoir, autorisé
Pool storage overrun, unauthorized: Dépassement de stockage en réservoir, non autorisé
Transmission and compression and pool storage: Transmission, compression et stockage en réservoir
Monthly demand charge, on annual turnover volume: Frais de demande mensuels, sur le volume annuel de roulement
Full cycle, firm: Cycle complet, continu
Full cycle, interruptible: Cycle complet, interruptible
Short cycle: Cycle court
Monthly demand charge, on contracted daily withdrawal: Frais de demande mensuels, sur le retrait quotidien contractuel
Commodity charge, on gas into or out of storage: Frais variables, sur le gaz injecté ou retiré
Authorized overrun of annual turnover volume: Dépassement autorisé du volume annuel de roulement
Authorized overrun of daily injection or withdrawal: Dépassement autorisé de l’injection ou du retrait quotidien
Unauthorized excess storage balance, at other times: Solde de stockage excédentaire non autorisé, le reste du temps
Unauthorized excess storage balance, December 1 to October 31:
  Solde de stockage excédentaire non autorisé, du 1er décembre au 31 octobre
Tecumseh transportation service: Service de transport de Tecumseh
Firm service, monthly demand rate on maximum daily volume:
  Service continu, taux de demande mensuel sur le volume quotidien maximal
Interruptible service, commodity rate on gas delivered: Service interruptible, taux variable sur le gaz livré
Parkway to Albion King's North transportation service: Service de transport de Parkway à Albion King’s North
Monthly contract demand charge, by energy: Frais mensuels de demande contractuelle, selon l’énergie
Monthly contract demand charge, by volume: Frais mensuels de demande contractuelle, selon le volume
Authorized overrun, by energy: Dépassement autorisé, selon l’énergie
Authorized overrun, by volume: Dépassement autorisé, selon le volume
Monthly customer charge before Rider K: Frais de client mensuels avant l’avenant K
Distribution part of the delivery charge: Part de distribution
Load balancing part of the delivery charge: Part d’équilibrage des frais de livraison
Notice of switch letter: Avis de changement de fournisseur
Revenue adjustment: Rajustement des revenus
System expansion surcharge: Supplément pour l’extension du réseau
Temporary connection surcharge: Supplément temporaire de raccordement
Facility carbon charge: Redevance carbone des installations
Bill 32 charge: Frais liés au projet de loi 32
Voluntary renewable natural gas charge: Frais facultatifs de gaz naturel renouvelable
Hydrogen gas credit, for each terminal location: Crédit pour l’hydrogène, par point de livraison
Revenue adjustment, on contract demand: Rajustement des revenus, sur la demande contractuelle
Revenue adjustment, Rate 300 interruptible: Rajustement des revenus, tarif 300 interruptible
Federal carbon charge, Rate 300 interruptible: Redevance fédérale sur le carbone, tarif 300 interruptible
Facility carbon charge, Rate 300 interruptible: Redevance carbone des installations, tarif 300 interruptible
Renewable natural gas injection service: Service d’injection de gaz naturel renouvelable
Service fee: Frais de service
Set for each site: Fixés pour chaque site
Unauthorized supply overrun gas: Gaz fourni en dépassement non autorisé
Unauthorized supply underrun gas, bought by the company: Excédent de gaz non autorisé, acheté par le distributeur
Injection overrun gas, cashed out: Gaz injecté en dépassement, réglé en argent

# What each line of the bill is for.
A set amount for your meter, billing and emergency service. It does not depend on how much gas you use.:
  Un montant fixe pour le compteur, la facturation et le service d’urgence. Il ne dépend pas de votre consommation.
This keeps room in our pipes for the most gas that you may take in a day.:
  Ces frais réservent dans nos conduites la quantité maximale de gaz que vous pouvez prendre en un jour.
This pays to bring gas to you through our local pipes, and to keep them safe.:
  Ces frais servent à vous livrer le gaz par nos conduites locales et à les garder sûres.
This pays to move gas to our area on long pipelines.:
  Ces frais servent à acheminer le gaz jusqu’à notre région par gazoduc.
This pays to store gas until it is needed, mostly in winter.:
  Ces frais servent à stocker le gaz jusqu’à ce qu’il soit requis, surtout en hiver.
This is the price of the gas that you use.:
  C’est le prix du gaz que vous consommez.
This is a charge on the carbon in the gas that you burn. We collect it for the federal government.:
  Cette redevance porte sur le carbone du gaz que vous brûlez. Nous la percevons pour le gouvernement fédéral.
This applies when you take or deliver more or less gas than your contract allows.:
  Ces frais s’appliquent si vous prenez ou livrez plus ou moins de gaz que ne le prévoit votre contrat.
These are for extra services and programs that apply to you.:
  Ces montants visent les autres services et programmes qui vous concernent.
It also pays to match the supply of gas to your use through the year.:
  Ils servent aussi à adapter l’approvisionnement à votre consommation au fil de l’année.
Rates are set from a forecast. This refunds or collects the gap between that forecast and the real cost.:
  Les taux reposent sur une prévision. Ce montant rembourse ou récupère l’écart entre cette prévision et le coût réel.
This pays for permits to emit greenhouse gases under the province's program.:
  Ces frais paient les droits d’émission de gaz à effet de serre prévus par le programme provincial.
