// Written by `marcsmith generate` from schema/classification/leader.yaml. Do not edit.
marcsmith.fixedField = {
layouts: {
"":{"lengths":[24],"positions":["pos-00-04","pos-05","pos-06","pos-07-08","pos-09","pos-10","pos-11","pos-12-16","pos-17","pos-18-19","pos-20","pos-21","pos-22","pos-23"]},
},
positions: {
"pos-00-04":{"place":"00-04","start":0,"stop":5,"label":"Longueur de l’enregistrement","codes":[],"codelists":[],"free":true,"hint":"Contenu : cinq chiffres, ou des blancs hors ISO 2709."},
"pos-05":{"place":"05","start":5,"stop":6,"label":"Statut de la notice","codes":[[["a"],"Rehaussement du niveau d’enregistrement","La position 17 du guide est passée de o (incomplète) à n (complète).",0],[["c"],"Notice corrigée ou révisée","Un ajout ou une modification a été fait. Si le format prévoit un code pour le rehaussement du niveau d’enregistrement, ce changement prend son propre code.",0],[["d"],"Notice supprimée","",0],[["n"],"Nouvelle notice","",0]],"codelists":[],"free":false,"hint":""},
"pos-06":{"place":"06","start":6,"stop":7,"label":"Type de notice","codes":[[["w"],"Données de classification","",0]],"codelists":[],"free":false,"hint":""},
"pos-07-08":{"place":"07-08","start":7,"stop":9,"label":"Positions de caractère non définies","codes":[[[" "],"Non défini","",0]],"codelists":[],"free":false,"hint":""},
"pos-09":{"place":"09","start":9,"stop":10,"label":"Système de codage des caractères","codes":[[[" "],"MARC-8","Jeux de caractères à 8 bits de MARC. La zone 066 nomme tout jeu employé en plus des jeux par défaut.",0],[["a"],"Jeu de caractères universels ou Unicode","Caractères de l’ISO 10646, ou Unicode, que les notices MARC échangent en UTF-8.",0]],"codelists":[],"free":false,"hint":""},
"pos-10":{"place":"10","start":10,"stop":11,"label":"Compte des indicateurs","codes":[[["2"],"Nombre de positions de caractère utilisées pour les indicateurs","",0]],"codelists":[],"free":false,"hint":""},
"pos-11":{"place":"11","start":11,"stop":12,"label":"Compte des codes de sous-zones","codes":[[["2"],"Nombre de positions de caractère utilisées pour un code de sous-zone","",0]],"codelists":[],"free":false,"hint":""},
"pos-12-16":{"place":"12-16","start":12,"stop":17,"label":"Adresse de base des données","codes":[],"codelists":[],"free":true,"hint":"Contenu : cinq chiffres, ou des blancs hors ISO 2709."},
"pos-17":{"place":"17","start":17,"stop":18,"label":"Niveau d’enregistrement","codes":[[["n"],"Notice de classification complète","Vaut aussi pour une notice achevée que l’on révise; la révision se signale par b en 008/10.",0],[["o"],"Notice de classification incomplète","Nouvelle notice à laquelle il manque encore des renseignements.",0]],"codelists":[],"free":false,"hint":""},
"pos-18-19":{"place":"18-19","start":18,"stop":20,"label":"Positions de caractère non définies","codes":[[[" "],"Non défini","",0]],"codelists":[],"free":false,"hint":""},
"pos-20":{"place":"20","start":20,"stop":21,"label":"Longueur du segment « longueur de la zone »","codes":[[["4"],"Nombre de caractères du segment « longueur de la zone » d’une entrée du répertoire","",0]],"codelists":[],"free":false,"hint":""},
"pos-21":{"place":"21","start":21,"stop":22,"label":"Longueur du segment « position du premier caractère »","codes":[[["5"],"Nombre de caractères du segment « position du premier caractère » d’une entrée du répertoire","",0]],"codelists":[],"free":false,"hint":""},
"pos-22":{"place":"22","start":22,"stop":23,"label":"Longueur du segment défini par l’application","codes":[[["0"],"Nombre de caractères du segment défini par l’application d’une entrée du répertoire","",0]],"codelists":[],"free":false,"hint":""},
"pos-23":{"place":"23","start":23,"stop":24,"label":"Non défini","codes":[[["0"],"Non défini","",0]],"codelists":[],"free":false,"hint":""},
},
codelists: {
},
};
