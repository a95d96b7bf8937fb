# yaml-language-server: $schema=.marcsmith/project.json
# Toute commande marcsmith lancée dans ce dossier lit ces options. La ligne de commande l'emporte sur elles.

# Vos règles locales : des fichiers, ou des profils fournis comme oclc.
profiles: [maison.yaml]

# Ce que produit `marcsmith generate`, et à quel endroit. Le site (html) renvoie aux quatre autres cibles.
# Ajoutez python pour obtenir un validateur que vos propres programmes peuvent importer.
targets: [jsonschema, xsd, schematron, avram, html]
out: public

# La langue des messages.
lang: fr

# schema: schema        # une copie modifiée de la norme; ./schema sert dès qu'il existe
# as_of: 2020           # la norme telle qu'elle était à la fin de cette année
# templates: gabarits   # un dossier de sorties de votre cru
# level: notice         # le niveau minimal que signale `validate` : error, warning ou notice
# ignore: [6XX]         # les règles et les éléments que `validate` passe sous silence
