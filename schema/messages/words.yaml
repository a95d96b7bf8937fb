# yaml-language-server: $schema=../metaschema.json
# The pieces from which rules, content and history are put into words.
messages:
  and: {en: "{first} and {last}", fr: "{first} et {last}"}
  or: {en: "{first} or {last}", fr: "{first} ou {last}"}
  then: {en: "{first}, then {last}", fr: "{first}, puis {last}"}

  when: {en: "When {conditions}, {demand}.", fr: "Lorsque {conditions}, {demand}."}
  indicator1: {en: "the first indicator is {values}", fr: "le premier indicateur est {values}"}
  indicator1-not: {en: "the first indicator is not {values}", fr: "le premier indicateur n'est pas {values}"}
  indicator2: {en: "the second indicator is {values}", fr: "le second indicateur est {values}"}
  indicator2-not: {en: "the second indicator is not {values}", fr: "le second indicateur n'est pas {values}"}
  position: {en: "{place} is {values}", fr: "la position {place} contient {values}"}
  position-not: {en: "{place} is not {values}", fr: "la position {place} ne contient pas {values}"}
  present: {en: "{values} is present", fr: "{values} est présente"}
  present-not: {en: "there is no {values}", fr: "l'on ne trouve pas de {values}"}
  value: {en: "{place} is {values}", fr: "{place} contient {values}"}
  value-not: {en: "no {place} is {values}", fr: "aucune {place} ne contient {values}"}
  selected: {en: "the record has a {values}", fr: "la notice a une {values}"}
  selected-not: {en: "the record has no {values}", fr: "la notice n'a aucune {values}"}
  selector: {en: "field {tags}", fr: "zone {tags}"}
  selector-but: {en: "{field} other than {tags}", fr: "{field} autre que {tags}"}
  selector-where: {en: "{field} in which {conditions}", fr: "{field} où {conditions}"}
  place-indicator1: {en: the first indicator, fr: le premier indicateur}
  place-indicator2: {en: the second indicator, fr: le second indicateur}

  require: {en: "{names} is required", fr: "{names} est obligatoire"}
  require-several: {en: "{names} are required", fr: "{names} sont obligatoires"}
  forbid: {en: "{names} is not allowed", fr: "{names} n'est pas permise"}
  forbid-several: {en: "{names} are not allowed", fr: "{names} ne sont pas permises"}
  order: {en: "the order is {names}", fr: "l'ordre est {names}"}
  count: {en: "{names} occurs {times}", fr: "{names} figure {times}"}
  count-several: {en: "{names} together occur {times}", fr: "{names} figurent {times} au total"}
  check: {en: "{names} takes: {content}", fr: "{names} contient : {content}"}
  check-several: {en: "{names} take: {content}", fr: "{names} contiennent : {content}"}
  select-some: {en: "the record needs a {names}", fr: "la notice doit avoir une {names}"}
  select-none: {en: "the record may have no {names}", fr: "la notice ne doit avoir aucune {names}"}
  select-count: {en: "the record has, {times}, a {names}", fr: "la notice a, {times}, une {names}"}
  avoids: {en: "a value that does not match {pattern}", fr: "une valeur non conforme au motif {pattern}"}
  equal: {en: "{first} is the same as {others}", fr: "{first} est identique à {others}"}
  different: {en: "{first} differs from {others}", fr: "{first} diffère de {others}"}
  ascending: {en: "{first} is not greater than {others}", fr: "{first} ne dépasse pas {others}"}
  among: {en: "{first} is found in {others}", fr: "{first} se retrouve dans {others}"}
  code-of-term: {en: "the code of the term in {place}", fr: "le code du terme de {place}"}
  part: {en: "{demand} (comparing the start that matches {pattern})", fr: "{demand} (on compare le début conforme au motif {pattern})"}
  because: {en: "This holds when {conditions}.", fr: "Cela vaut lorsque {conditions}."}
  findings: {en: "Findings of {rule}", fr: "Les constats de {rule}"}
  findings-at: {en: "Findings of {rule} in {place}", fr: "Les constats de {rule} en {place}"}
  graded-error: {en: "{findings} are errors.", fr: "{findings} sont des erreurs."}
  graded-warning: {en: "{findings} are warnings.", fr: "{findings} sont des avertissements."}
  graded-notice: {en: "{findings} are notices.", fr: "{findings} sont des remarques."}
  breach-error: {en: A breach is an error., fr: Tout écart est une erreur.}
  breach-warning: {en: A breach is a warning., fr: Tout écart donne un avertissement.}
  breach-notice: {en: A breach is a notice., fr: Tout écart donne une remarque.}
  once: {en: once, fr: une fois}
  times: {en: "{number} times", fr: "{number} fois"}
  exactly: {en: "exactly {times}", fr: "exactement {times}"}
  at-least: {en: "at least {times}", fr: "au moins {times}"}
  at-most: {en: "at most {times}", fr: "au plus {times}"}
  between: {en: "{min} to {max} times", fr: "de {min} à {max} fois"}

  length: {en: "{numbers} characters", fr: "{numbers} caractères"}
  length-one: {en: 1 character, fr: 1 caractère}
  length-range: {en: "{min} to {max} characters", fr: "de {min} à {max} caractères"}
  pattern: {en: "a value that matches {pattern}", fr: "une valeur conforme au motif {pattern}"}
  checksum: {en: "a valid {name} check digit", fr: "un chiffre de contrôle {name} valide"}
  codelist: {en: 'a code from the list "{label}"', fr: "un code de la liste « {label} »"}
  current-code: {en: a code that is not obsolete, fr: un code qui n'est pas périmé}
  empty: {en: empty, fr: une valeur vide}
  anything: {en: any character, fr: un caractère quelconque}
  own-code: {en: one of the codes given here, fr: l'un des codes donnés ici}

  new: {en: new, fr: nouveau}
  obsolete: {en: obsolete, fr: périmé}
  redefined: {en: redefined, fr: redéfini}
  renamed: {en: renamed, fr: renommé}
  redescribed: {en: redescribed, fr: description révisée}
  changed: {en: changed, fr: modifié}
  made-repeatable: {en: made repeatable, fr: devenu répétable}
  made-not-repeatable: {en: made not repeatable, fr: devenu non répétable}
  successor: {en: "now use {successors}", fr: "employer maintenant {successors}"}
  was: {en: 'was "{label}"', fr: "anciennement « {label} »"}
