# yaml-language-server: $schema=../metaschema.json
# The warnings of `lint` and `generate`, each with its cure. They are always read from the packaged schema.
messages:
  assumed-encoding:
    en: this file is not UTF-8, so it is read as Windows-1252; check the accents on this line, and save it as UTF-8
    fr: ce fichier n'est pas en UTF-8 et est donc lu en Windows-1252; vérifiez les accents de cette ligne, puis enregistrez-le en UTF-8
  no-break-space:
    en: a no-break space stands between this key and its colon, and is passed over; delete it
    fr: une espace insécable sépare cette clé de son deux-points et n'est pas prise en compte; supprimez-la
  misnamed-file:
    en: this file is not read; name it {name} (Windows may hide the end of its name)
    fr: ce fichier n'est pas lu; nommez-le {name} (Windows peut masquer la fin de son nom)
  misplaced-file:
    en: this file is not read here; a field goes in a folder that has a format.yaml, shared definitions in common/, a code list in codelists/, and a profile or messages right in profiles/ or messages/
    fr: ce fichier n'est pas lu ici; une zone va dans un dossier qui contient un format.yaml, les définitions communes dans common/, une liste de codes dans codelists/, et un profil ou des messages directement dans profiles/ ou messages/
  tag-and-name:
    en: the file is named {name}, but defines {tags}; correct the tag, or rename the file
    fr: le fichier s'appelle {name}, mais définit {tags}; corrigez l'étiquette ou renommez le fichier
  future-year:
    en: "{year} is far in the future; check the year"
    fr: "{year} est dans un avenir lointain; vérifiez l'année"
  erased-history:
    en: '"history" replaces the inherited entries of {years}; write "add_history" to keep them'
    fr: "« history » remplace les entrées héritées de {years}; écrivez « add_history » pour les conserver"
  backdated:
    en: '{element} is not in the packaged schema, yet takes the date {year} from the fields that share it; give it its own with "add_history: [{{year: YEAR, change: new}}]"'
    fr: "{element} ne figure pas dans le schéma fourni, mais reprend la date {year} des zones qui la partagent; donnez-lui la sienne avec « add_history: [{{year: ANNÉE, change: new}}] »"
  now-standard:
    en: 'the standard defines {element} as "{label}", and this definition is laid over it; move your data to a local code or tag, or leave out "label" if you mean the standard''s'
    fr: "la norme définit {element} (« {label} »), et cette définition s'y superpose; déplacez vos données vers un code ou une étiquette d'usage local, ou omettez « label » si vous visez l'élément de la norme"
  idle-rule:
    en: 'this rule can never apply, as no valid record meets its condition; correct the condition, or remove the rule'
    fr: "cette règle ne peut jamais s'appliquer, car aucune notice valide ne remplit sa condition; corrigez la condition ou supprimez la règle"
  backtracking:
    en: "the pattern {pattern} can match one text in so many ways that checking it might never end; write this one, which takes the same values and is used in its place: {other}"
    fr: "le motif {pattern} peut reconnaître un même texte de tant de façons que la vérification risque de ne jamais finir; écrivez celui-ci, qui accepte les mêmes valeurs et est utilisé à sa place : {other}"
  endless-pattern:
    en: "the pattern {pattern} can match one text in so many ways that checking it might never end, so validate refuses it; put something required between the repeated parts, as in [a-z]+( [a-z]+)*"
    fr: "le motif {pattern} peut reconnaître un même texte de tant de façons que la vérification risque de ne jamais finir, et validate le refuse donc; placez un élément obligatoire entre les parties répétées, comme dans [a-z]+( [a-z]+)*"
  stray-template:
    en: this file overrides no built-in template and belongs to no target, so it is not used; correct its path, or list it in a target.yaml in a folder of its own
    fr: ce fichier ne remplace aucun gabarit fourni et n'appartient à aucune cible; il n'est donc pas utilisé. Corrigez son chemin, ou inscrivez-le dans un target.yaml, dans un dossier distinct
  unlisted-template:
    en: this template is not used; list it in target.yaml
    fr: ce gabarit n'est pas utilisé; inscrivez-le dans target.yaml
  other-options:
    en: 'the files of {targets} were made by "{before}", and this run is "{now}"; keep your options in marcsmith.yaml, so that every run has them'
    fr: "les fichiers de {targets} ont été produits par « {before} », alors que cette exécution est « {now} »; inscrivez vos options dans marcsmith.yaml pour qu'elles servent à chaque exécution"
