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

  require: {en: "{names} is required", fr: "{names} est obligatoire"}
  require-several: {en: "{names} are required", fr: "{names} sont obligatoires"}
  forbid: {en: "{names} is not allowed", fr: "{names} n'est pas permise"}
  forbid-several: {en: "{names} are not allowed", fr: "{names} ne sont pas permises"}
  order: {en: "the order is {names}", fr: "l'ordre est {names}"}
  count: {en: "{names} occurs {times}", fr: "{names} figure {times}"}
  count-several: {en: "{names} together occur {times}", fr: "{names} figurent {times} au total"}
  check: {en: "{names} takes: {content}", fr: "{names} contient : {content}"}
  check-several: {en: "{names} take: {content}", fr: "{names} contiennent : {content}"}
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
  own-code: {en: one of the codes given here, fr: l'un des codes donnés ici}

  new: {en: new, fr: nouveau}
  obsolete: {en: obsolete, fr: périmé}
  redefined: {en: redefined, fr: redéfini}
  renamed: {en: renamed, fr: renommé}
  redescribed: {en: redescribed, fr: description révisée}
  changed: {en: changed, fr: modifié}
  made-repeatable: {en: made repeatable, fr: devenu répétable}
  made-not-repeatable: {en: made not repeatable, fr: devenu non répétable}
  was: {en: 'was "{label}"', fr: "anciennement « {label} »"}
