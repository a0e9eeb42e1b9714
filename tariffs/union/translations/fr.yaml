# French for this book's labels, as notices print them. It is unofficial, like the rest of the sample.

Rate Handbook, Union Rate Zones: Recueil des tarifs, zones tarifaires Union
Enbridge Gas (Union rate zones): Enbridge Gas (zones tarifaires Union)
Ontario Energy Board: Commission de l’énergie de l’Ontario
Unofficial sample. The figures come from public Ontario Energy Board filings and the wording is restated. This is not the utility's tariff.:
  Exemple non officiel. Les chiffres proviennent de documents publics déposés à la Commission de l’énergie de l’Ontario et le texte est reformulé. Il ne s’agit pas du tarif du distributeur.
HST: TVH
Monthly charge: Frais mensuels
Demand charge: Frais de demande
Delivery: Livraison
Delivery price adjustment: Rajustement du prix de la livraison
Storage: Stockage
Storage price adjustment: Rajustement du prix du stockage
Transportation: Transport
Transportation price adjustment: Rajustement du prix du transport
Compressor fuel: Gaz de compression
Gas supply: Fourniture du gaz
Gas supply price adjustment: Rajustement du prix du gaz
Federal carbon charge: Redevance fédérale sur le carbone
Overrun: Dépassement
Other charges and credits: Autres frais et crédits
Union South: Union Sud
Union North West: Union Nord-Ouest
Union North East: Union Nord-Est
Fort Frances: Fort Frances
Western: Ouest
Northern: Nord
Eastern: Est
Sales service: Service de vente
Bundled transportation service: Service de transport groupé
Transportation service: Service de transport
Residential, Union South: Résidentiel, Union Sud
Residential, Union North West: Résidentiel, Union Nord-Ouest
Residential, Union North East: Résidentiel, Union Nord-Est
Commercial, Union South: Commercial, Union Sud
Commercial or industrial, Union North West: Commercial ou industriel, Union Nord-Ouest
Commercial or industrial, Union North East: Commercial ou industriel, Union Nord-Est
Residential, Union South, direct purchase: Résidentiel, Union Sud, achat direct
Residential, Union North West, direct purchase: Résidentiel, Union Nord-Ouest, achat direct
Residential, Union North East, direct purchase: Résidentiel, Union Nord-Est, achat direct
Commercial, Union South, direct purchase: Commercial, Union Sud, achat direct
Commercial or industrial, Union North West, direct purchase: Commercial ou industriel, Union Nord-Ouest, achat direct
Commercial or industrial, Union North East, direct purchase: Commercial ou industriel, Union Nord-Est, achat direct
Residential, Union South, without federal carbon: Résidentiel, Union Sud, sans redevance fédérale sur le carbone
Residential, Union North West, without federal carbon:
  Résidentiel, Union Nord-Ouest, sans redevance fédérale sur le carbone
Residential, Union North East, without federal carbon:
  Résidentiel, Union Nord-Est, sans redevance fédérale sur le carbone
Commercial, Union South, without federal carbon: Commercial, Union Sud, sans redevance fédérale sur le carbone
Commercial or industrial, Union North West, without federal carbon:
  Commercial ou industriel, Union Nord-Ouest, sans redevance fédérale sur le carbone
Commercial or industrial, Union North East, without federal carbon:
  Commercial ou industriel, Union Nord-Est, sans redevance fédérale sur le carbone
Residential, Union South, direct purchase, without federal carbon:
  Résidentiel, Union Sud, achat direct, sans redevance fédérale sur le carbone
Residential, Union North West, direct purchase, without federal carbon:
  Résidentiel, Union Nord-Ouest, achat direct, sans redevance fédérale sur le carbone
Residential, Union North East, direct purchase, without federal carbon:
  Résidentiel, Union Nord-Est, achat direct, sans redevance fédérale sur le carbone
Commercial, Union South, direct purchase, without federal carbon:
  Commercial, Union Sud, achat direct, sans redevance fédérale sur le carbone
Commercial or industrial, Union North West, direct purchase, without federal carbon:
  Commercial ou industriel, Union Nord-Ouest, achat direct, sans redevance fédérale sur le carbone
Commercial or industrial, Union North East, direct purchase, without federal carbon:
  Commercial ou industriel, Union Nord-Est, achat direct, sans redevance fédérale sur le carbone
Small volume general firm service: Service général continu à petit volume
Delivery charge: Frais de livraison
Commodity and fuel: Gaz et combustible
Commodity and fuel price adjustment: Rajustement du prix du gaz et du combustible
Late payment charge: Frais de retard
Large volume general firm service: Service général continu à grand volume
Medium volume firm service: Service continu à volume moyen
Monthly demand charge: Frais de demande mensuels
Delivery commodity charge: Frais variables de livraison
Commissioning and decommissioning delivery charge: Frais de livraison pendant la mise en service ou hors service
Monthly gas supply demand charge: Frais de demande mensuels de fourniture
Commodity transportation charge 1: Frais variables de transport 1
Commodity transportation charge 1 price adjustment: Rajustement des frais variables de transport 1
Commodity transportation charge 2: Frais variables de transport 2
Gas supply commissioning and decommissioning rate: Taux de fourniture pendant la mise en service ou hors service
Transportation account charge: Frais de compte de transport
Bundled storage demand charge: Frais de demande de stockage groupé
Bundled storage commodity charge: Frais variables de stockage groupé
Authorized storage overrun charge: Frais de dépassement de stockage autorisé
Diversion transaction charge: Frais par opération de déroutement
transaction: opération
Unbundled storage space: Espace de stockage dégroupé
Unbundled injection or withdrawal commodity charge: Frais variables d’injection ou de retrait dégroupé
Unbundled injection and withdrawal fuel ratio: Ratio de combustible d’injection et de retrait dégroupés
Authorized unbundled storage overrun: Dépassement autorisé de stockage dégroupé
Unbundled storage overrun fuel ratio: Ratio de combustible du dépassement de stockage dégroupé
Unauthorized storage overrun, November 1 to April 15: Dépassement de stockage non autorisé, du 1er novembre au 15 avril
Unauthorized storage overrun, April 16 to October 31: Dépassement de stockage non autorisé, du 16 avril au 31 octobre
Redelivery from storage demand charge: Frais de demande de relivraison depuis le stockage
Share of the daily balancing fee: Part des frais d’équilibrage quotidien
Delivery to storage demand charge: Frais de demande de livraison au stockage
Delivery to storage commodity charge: Frais variables de livraison au stockage
Redelivery from storage commodity charge: Frais variables de relivraison depuis le stockage
Large volume interruptible service: Service interruptible à grand volume
Interruptible gas supply charge: Frais de fourniture interruptible
Intermittent gas supply and short-term storage or balancing service:
  Fourniture intermittente et service de stockage ou d’équilibrage à court terme
Intermittent gas supply margin: Marge sur la fourniture intermittente
Short-term storage or balancing service: Service de stockage ou d’équilibrage à court terme
Wholesale transportation service: Service de transport de gros
Large volume high load factor firm service: Service continu à grand volume et à coefficient d’utilisation élevé
General firm service storage: Stockage du service général continu
Small volume general service: Service général à petit volume
Storage charge: Frais de stockage
Overrun delivery charge: Frais de livraison en dépassement
Charge for each further meter combined: Frais par compteur regroupé supplémentaire
Total gas supply commodity charge: Total des frais variables de fourniture
Large volume general service: Service général à grand volume
Firm industrial and commercial contract service: Service continu industriel et commercial sous contrat
Next 15 days' use of contract demand: 15 jours suivants de demande contractuelle
Authorized overrun delivery charge: Frais de livraison en dépassement autorisé
Unauthorized overrun delivery charge: Frais de livraison en dépassement non autorisé
Firm minimum annual delivery charge: Frais annuels minimaux de livraison continue
Minimum annual gas supply commodity charge: Frais annuels minimaux de fourniture
Interruptible industrial and commercial contract service: Service interruptible industriel et commercial sous contrat
Interruptible minimum annual delivery charge: Frais annuels minimaux de livraison interruptible
Firm monthly demand charge: Frais de demande mensuels en service continu
Firm delivery commodity charge: Frais variables de livraison continue
Firm delivery price adjustment: Rajustement du prix de la livraison continue
Days-use discount: Rabais selon les jours d’utilisation
Further discount for each extra day of use: Rabais par jour d’utilisation supplémentaire
Most days' use that is counted: Maximum de jours d’utilisation comptés
Days' use that earns the discount: Jours d’utilisation donnant droit au rabais
Special large volume industrial and commercial contract service:
  Service spécial industriel et commercial à grand volume sous contrat
Interruptible delivery commodity charge: Frais variables de livraison interruptible
Seasonal delivery commodity charge: Frais variables de livraison saisonnière
Commissioning and decommissioning rate: Taux de mise en service ou hors service
Large wholesale service: Service de gros à grand volume
Small wholesale service: Service de gros à petit volume
Bundled direct purchase contract service: Service groupé d’achat direct sous contrat
Firm backstop gas demand charge: Frais de demande de gaz d’appoint garanti
Backstop gas commodity charge: Frais variables de gaz d’appoint
Reasonable efforts backstop gas: Gaz d’appoint non garanti
Banked gas purchase: Achat de gaz en réserve
See below: Voir le recueil des tarifs
Failure to deliver: Défaut de livraison
Discretionary gas supply service: Service de fourniture discrétionnaire
Gas supply administration charge: Frais d’administration de la fourniture
Storage and transportation for contract carriage customers:
  Stockage et transport pour les clients sous contrat de transport
Monthly transportation demand charge: Frais de demande mensuels de transport
Firm transportation commodity charge: Frais variables de transport continu
Utility's fuel: Combustible du distributeur
Customer's fuel: Combustible du client
Interruptible transportation commodity charge: Frais variables de transport interruptible
Transportation fuel ratio: Ratio de combustible de transport
Firm storage space: Espace de stockage garanti
Firm injection and withdrawal right, with the utility's inventory:
  Droit garanti d’injection et de retrait, avec les stocks du distributeur
Firm injection and withdrawal right, with the customer's inventory:
  Droit garanti d’injection et de retrait, avec les stocks du client
Incremental firm injection right: Droit garanti d’injection supplémentaire
Interruptible withdrawal right: Droit de retrait interruptible
Injection commodity charge: Frais variables d’injection
Withdrawal commodity charge: Frais variables de retrait
Injection and withdrawal fuel ratio: Ratio de combustible d’injection et de retrait
Unauthorized storage space overrun: Dépassement non autorisé de l’espace de stockage
Authorized transportation overrun: Dépassement de transport autorisé
Authorized injection or withdrawal overrun: Dépassement autorisé d’injection ou de retrait
Injection or withdrawal overrun fuel ratio: Ratio de combustible du dépassement d’injection ou de retrait
Unauthorized transportation overrun: Dépassement de transport non autorisé
Unauthorized injection or withdrawal overrun: Dépassement non autorisé d’injection ou de retrait
Authorized storage space overrun: Dépassement autorisé de l’espace de stockage
Authorized injection or withdrawal overrun on balancing service:
  Dépassement autorisé d’injection ou de retrait du service d’équilibrage
Extra nomination windows: Périodes de nomination supplémentaires
Firm gas supply service demand charge: Frais de demande de fourniture garantie
Gas supply commodity charge: Frais variables de fourniture
Supplemental inventory: Stocks supplémentaires
Priced as banked gas: Au prix du gaz en réserve
Supplemental gas sales service: Service de vente de gaz supplémentaire
Back-to-back price plus administration: Prix coûtant plus administration
City of Kitchener: Ville de Kitchener
Natural Resource Gas: Natural Resource Gas
Six Nations: Six Nations
Storage for unbundled customers: Stockage pour les clients en service dégroupé
Standard storage space and deliverability: Espace et capacité de retrait du stockage ordinaire
Peaking storage space and deliverability: Espace et capacité de retrait du stockage de pointe
Peaking injection commodity charge: Frais variables d’injection de pointe
Peaking injection fuel ratio: Ratio de combustible d’injection de pointe
Peaking withdrawal commodity charge: Frais variables de retrait de pointe
Peaking withdrawal fuel ratio: Ratio de combustible de retrait de pointe
Incremental firm withdrawal right: Droit garanti de retrait supplémentaire
Storage and delivery for unbundled customers: Stockage et livraison pour les clients en service dégroupé
Firm delivery fuel ratio: Ratio de combustible de livraison continue
Delivery fuel ratio: Ratio de combustible de livraison
Authorized delivery overrun: Dépassement de livraison autorisé
Unauthorized delivery overrun: Dépassement de livraison non autorisé
Unauthorized delivery overrun by energy: Dépassement de livraison non autorisé, selon l’énergie
Transportation on the Dawn–Oakville system: Transport sur le réseau Dawn–Oakville
Firm demand charge: Frais de demande en service continu
Dawn to Parkway: De Dawn à Parkway
Dawn to Kirkwall: De Dawn à Kirkwall
Kirkwall to Parkway: De Kirkwall à Parkway
M12-X firm demand charge, between Dawn, Kirkwall and Parkway:
  Frais de demande M12-X en service continu, entre Dawn, Kirkwall et Parkway
Firm all day (F24-T) demand charge: Frais de demande en service continu toute la journée (F24-T)
Limited firm or interruptible demand charge, Dawn to Parkway or Kirkwall:
  Frais de demande en service continu limité ou interruptible, de Dawn à Parkway ou Kirkwall
Fuel ratio within the Parkway yard: Ratio de combustible dans le poste de Parkway
Authorized overrun, shipper's fuel: Dépassement autorisé, combustible de l’expéditeur
Parkway to Kirkwall or Dawn: De Parkway à Kirkwall ou Dawn
M12-X authorized overrun, shipper's fuel: Dépassement autorisé M12-X, combustible de l’expéditeur
Fuel ratio for Parkway (TCPL) overrun: Ratio de combustible du dépassement à Parkway (TCPL)
Fuel ratio: Ratio de combustible
Dawn to Parkway (TCPL): De Dawn à Parkway (TCPL)
Dawn to Kirkwall, Lisgar, Parkway (Consumers): De Dawn à Kirkwall, Lisgar, Parkway (Consumers)
VT3 westerly to Kirkwall, Dawn: VT3 vers l’ouest jusqu’à Kirkwall, Dawn
Kirkwall to Parkway (TCPL): De Kirkwall à Parkway (TCPL)
Kirkwall to Lisgar, Parkway (Consumers): De Kirkwall à Lisgar, Parkway (Consumers)
M12-X westerly to Kirkwall, Dawn: M12-X vers l’ouest jusqu’à Kirkwall, Dawn
Fuel rate: Taux de combustible
Authorized overrun fuel ratio: Ratio de combustible du dépassement autorisé
Authorized overrun fuel and commodity rate: Taux variable et de combustible du dépassement autorisé
Premium on the spot price for unauthorized overrun: Prime sur le prix au comptant pour un dépassement non autorisé
Transportation of locally produced gas: Transport du gaz produit localement
Monthly fixed charge per customer station: Frais fixes mensuels par poste de client
Transmission commodity charge to Dawn: Frais variables de transmission vers Dawn
Delivery commodity charge, utility's fuel: Frais variables de livraison, combustible du distributeur
Fuel ratio, shipper's fuel: Ratio de combustible, combustible de l’expéditeur
Authorized overrun, utility's fuel: Dépassement autorisé, combustible du distributeur
Unauthorized overrun, November 1 to April 15: Dépassement non autorisé, du 1er novembre au 15 avril
Unauthorized overrun, April 16 to October 31: Dépassement non autorisé, du 16 avril au 31 octobre
Transportation to and from embedded storage pools:
  Transport à destination et en provenance des réservoirs de stockage intégrés
East of Dawn: À l’est de Dawn
West of Dawn: À l’ouest de Dawn
Fuel charge to Dawn, utility's fuel: Frais de combustible vers Dawn, combustible du distributeur
Fuel ratio to Dawn, shipper's fuel: Ratio de combustible vers Dawn, combustible de l’expéditeur
Fuel charge to the pool, utility's fuel: Frais de combustible vers le réservoir, combustible du distributeur
Fuel ratio to the pool, shipper's fuel: Ratio de combustible vers le réservoir, combustible de l’expéditeur
Authorized overrun to Dawn, utility's fuel: Dépassement autorisé vers Dawn, combustible du distributeur
Authorized overrun to Dawn, shipper's fuel: Dépassement autorisé vers Dawn, combustible de l’expéditeur
Authorized overrun to the pool, utility's fuel: Dépassement autorisé vers le réservoir, combustible du distributeur
Authorized overrun to the pool, shipper's fuel: Dépassement autorisé vers le réservoir, combustible de l’expéditeur
Cross franchise transportation: Transport à travers le territoire de franchise
Between St. Clair and Dawn: Entre St. Clair et Dawn
Between Ojibway and Dawn: Entre Ojibway et Dawn
Between Bluewater and Dawn: Entre Bluewater et Dawn
Parkway to Kirkwall: De Parkway à Kirkwall
Parkway to Dawn: De Parkway à Dawn
Kirkwall to Dawn: De Kirkwall à Dawn
Dawn to Dawn-Vector: De Dawn à Dawn-Vector
Dawn to Dawn-TCPL: De Dawn à Dawn-TCPL
Fuel and commodity charge, utility's fuel: Frais variables et de combustible, combustible du distributeur
April to October: D’avril à octobre
November to March: De novembre à mars
Authorized overrun fuel ratio, shipper's fuel:
  Ratio de combustible du dépassement autorisé, combustible de l’expéditeur
Fuel ratio for interruptible service within Dawn: Ratio de combustible du service interruptible à l’intérieur de Dawn
Interruptible and short-term firm transportation: Transport interruptible et transport continu à court terme
Short-term firm demand charge: Frais de demande en service continu à court terme
Authorized overrun of short-term firm service: Dépassement autorisé du service continu à court terme
Premium on gas that a direct purchase customer failed to deliver:
  Prime sur le gaz qu’un client en achat direct n’a pas livré
Average changes to interruptible contract prices: Variations moyennes des prix des contrats interruptibles
Change in Rate M5A interruptible delivery: Variation de la livraison interruptible du tarif M5A
Change in the Rate M5A and M7 delivery price adjustment:
  Variation du rajustement du prix de la livraison des tarifs M5A et M7
Change in Rate M7 interruptible delivery: Variation de la livraison interruptible du tarif M7
Change in Rate M7 seasonal delivery: Variation de la livraison saisonnière du tarif M7
Change in Rate T1 interruptible transportation with the utility's fuel:
  Variation du transport interruptible du tarif T1, combustible du distributeur
Voluntary renewable natural gas program: Programme facultatif de gaz naturel renouvelable
Facility carbon charge: Redevance carbone des installations
System expansion surcharge: Supplément pour l’extension du réseau
Temporary connection surcharge: Supplément temporaire de raccordement
Unauthorized overrun non-compliance rate: Taux de non-conformité pour dépassement non autorisé
Interruptible gas supply charge for liquefaction: Frais de fourniture interruptible pour la liquéfaction
Interruptible monthly charge: Frais mensuels du service interruptible
Unauthorized interruptible overrun delivery charge: Frais de livraison interruptible en dépassement non autorisé
Natural gas expansion levy: Prélèvement pour l’expansion du gaz naturel
Parkway delivery commitment incentive: Incitatif pour l’engagement de livraison à Parkway
Heat value for converting rates: Pouvoir calorifique de conversion des taux
Daily variance account injection or withdrawal: Injection ou retrait au compte d’écart quotidien
Daily variance account fuel ratio: Ratio de combustible du compte d’écart quotidien
EPCOR Natural Gas (Aylmer): EPCOR Natural Gas (Aylmer)
Transportation on the Dawn–Parkway system: Transport sur le réseau Dawn–Parkway
Dawn to Parkway (TCPL, EGT): De Dawn à Parkway (TCPL, EGT)
Kirkwall to Parkway (TCPL, EGT): De Kirkwall à Parkway (TCPL, EGT)
M12-X Parkway to Kirkwall, Dawn: M12-X de Parkway à Kirkwall, Dawn
Transportation for distributors east of Dawn: Transport pour les distributeurs à l’est de Dawn
Monthly charge, South Bruce: Frais mensuels, South Bruce
Dawn to delivery area: De Dawn à la zone de livraison
Kirkwall to delivery area or Dawn: De Kirkwall à la zone de livraison ou à Dawn
Parkway (TCPL) to delivery area or Dawn: De Parkway (TCPL) à la zone de livraison ou à Dawn
Change in the facility carbon charge: Variation de la redevance carbone des installations
Rate 25 gas commodity price adjustment: Rajustement du prix du gaz du tarif 25
Change in Rate M4 interruptible delivery: Variation de la livraison interruptible du tarif M4
Change in Rate T2 interruptible transportation with the utility's fuel:
  Variation du transport interruptible du tarif T2, combustible du distributeur
Overrun gas supply: Fourniture de gaz en dépassement
Not offered: Non offert
Unauthorized parking or drafting: Dépôt ou emprunt de gaz non autorisé
Days-use discount earned: Rabais obtenu selon les jours d’utilisation
Unauthorized overrun: Dépassement non autorisé
Natural gas expansion levy for the year: Prélèvement annuel pour l’expansion du gaz naturel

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
This refunds or collects the gap between the forecast and the real cost of gas.:
  Ce montant rembourse ou récupère l’écart entre le coût prévu et le coût réel du gaz.
This refunds or collects the gap between the forecast and the real cost of moving gas.:
  Ce montant rembourse ou récupère l’écart entre le coût prévu et le coût réel du transport.
This refunds or collects the gap between the forecast and the real cost of delivery.:
  Ce montant rembourse ou récupère l’écart entre le coût prévu et le coût réel de la livraison.
This refunds or collects the gap between the forecast and the real cost of storage.:
  Ce montant rembourse ou récupère l’écart entre le coût prévu et le coût réel du stockage.
This is for the gas that runs the machines that push gas through the pipes.:
  Ces frais visent le gaz qui alimente les compresseurs du réseau.
