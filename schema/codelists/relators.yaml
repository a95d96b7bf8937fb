# yaml-language-server: $schema=../metaschema.json
label: {en: Relator codes, fr: Codes de relation}
codes:
  abr: {en: abridger, fr: Abréviateur}
  acp: {en: art copyist, fr: Copiste d'art}
  act: {en: actor, fr: "Acteur, comédien"}
  adi: {en: art director, fr: Directeur artistique}
  adp: {en: adapter, fr: Adaptateur}
  aft:
    label: {en: "author of afterword, colophon, etc.", fr: "Auteur de postface, achevé d'imprimer, etc."}
    history:
      - {change: obsolete}
  anc: {en: announcer, fr: Annonceur}
  anl: {en: analyst, fr: Analyste}
  anm: {en: animator, fr: Animateur}
  ann: {en: annotator, fr: Annotateur}
  ant: {en: bibliographic antecedent, fr: Antécédent bibliographique}
  ape: {en: appellee, fr: Intimé}
  apl: {en: appellant, fr: Appelant}
  app: {en: applicant, fr: Candidat}
  aqt:
    en: author in quotations or text abstracts
    fr: Auteur mentionné dans une citation ou des extraits de textes
  arc: {en: architect, fr: Architecte}
  ard: {en: artistic director, fr: Directeur artistique}
  arr: {en: arranger, fr: Arrangeur}
  art: {en: artist, fr: Artiste}
  asg: {en: assignee, fr: Cessionnaire}
  asn: {en: associated name, fr: Nom associé}
  ato: {en: autographer, fr: Signataire autographe}
  att: {en: attributed name, fr: Nom attribué}
  auc: {en: auctioneer, fr: Commissaire-priseur}
  aud: {en: author of dialog, fr: Auteur du dialogue}
  aue: {en: audio engineer, fr: Ingénieur du son}
  aui:
    label: {en: "author of introduction, etc.", fr: "Auteur de l'introduction, etc."}
    history:
      - {change: obsolete}
  aup: {en: audio producer, fr: Producteur audio}
  aus: {en: screenwriter, fr: "Auteur d'un scénario, etc."}
  aut: {en: author, fr: Auteur}
  bdd: {en: binding designer, fr: Concepteur de reliures}
  bjd: {en: bookjacket designer, fr: Concepteur de jaquettes}
  bka: {en: book artist, fr: Artiste du livre}
  bkd: {en: book designer, fr: Dessinateur-maquettiste}
  bkp: {en: book producer, fr: Producteur de livres}
  blw: {en: blurb writer, fr: Auteur de la notice publicitaire}
  bnd: {en: binder, fr: Relieur}
  bpd: {en: bookplate designer, fr: Concepteur d'ex-libris}
  brd: {en: broadcaster, fr: Diffuseur}
  brl: {en: braille embosser, fr: Embosseur braille}
  bsl: {en: bookseller, fr: Libraire}
  cad: {en: casting director, fr: Directeur de casting}
  cas: {en: caster, fr: Mouleur}
  ccp: {en: conceptor, fr: Concepteur}
  chr: {en: choreographer, fr: Chorégraphe}
  clb:
    label: {en: collaborator, fr: Collaborateur}
    history:
      - {change: obsolete}
  cli: {en: client, fr: Client}
  cll: {en: calligrapher, fr: Calligraphiste}
  clr: {en: colorist, fr: Coloriste}
  clt: {en: collotyper, fr: Responsable de la phototypie}
  cmm: {en: commentator, fr: Commentateur}
  cmp: {en: composer, fr: Compositeur}
  cmt: {en: compositor, fr: Compositeur (Imprimerie)}
  cnd: {en: conductor, fr: Chef d'orchestre}
  cng: {en: cinematographer, fr: Directeur de la photographie}
  cns: {en: censor, fr: Censeur}
  coe: {en: contestant-appellee, fr: Contestant-intimé}
  col: {en: collector, fr: Collectionneur}
  com: {en: compiler, fr: Compilateur}
  con: {en: conservator, fr: Conservateur}
  cop: {en: camera operator, fr: Opérateur de caméra}
  cor: {en: collection registrar, fr: Conservateur de collections}
  cos: {en: contestant, fr: Contestant}
  cot: {en: contestant-appellant, fr: Contestant-appelant}
  cou: {en: court governed, fr: Régi par tribunal}
  cov: {en: cover designer, fr: Concepteur de pages couvertures}
  cpc: {en: copyright claimant, fr: Demandeur du droit d'auteur}
  cpe: {en: complainant-appellee, fr: Plaignant-intimé}
  cph: {en: copyright holder, fr: Titulaire du droit d'auteur}
  cpl: {en: complainant, fr: Plaignant}
  cpt: {en: complainant-appellant, fr: Plaignant-appelant}
  cre: {en: creator, fr: Créateur}
  crp: {en: correspondent, fr: Correspondant}
  crr: {en: corrector, fr: Réviseur}
  crt: {en: court reporter, fr: Rapporteur judiciaire}
  csl: {en: consultant, fr: Expert-conseil}
  csp: {en: consultant to a project, fr: Conseiller-expert d'un projet}
  cst: {en: costume designer, fr: Costumier}
  ctb: {en: contributor, fr: Contributeur}
  cte: {en: contestee-appellee, fr: Contesté-intimé}
  ctg: {en: cartographer, fr: Cartographe}
  ctr: {en: contractor, fr: Contractant}
  cts: {en: contestee, fr: Contesté}
  ctt: {en: contestee-appellant, fr: Contesté-appelant}
  cur: {en: curator, fr: Conservateur d'exposition}
  cwt: {en: commentator for written text, fr: Commentateur d'un texte écrit}
  dbd: {en: dubbing director, fr: Directeur de doublage}
  dbp: {en: distribution place, fr: Lieu de distribution}
  dfd: {en: defendant, fr: Défendeur}
  dfe: {en: defendant-appellee, fr: Défendeur-intimé}
  dft: {en: defendant-appellant, fr: Défendeur-appelant}
  dgc: {en: degree committee member, fr: Membre du jury de thèse}
  dgg: {en: degree granting institution, fr: Institution émettrice d'un diplôme}
  dgs: {en: degree supervisor, fr: Directeur de thèse}
  dis: {en: dissertant, fr: Doctorant}
  djo: {en: dj, fr: Disque-jockey}
  dln: {en: delineator, fr: Dessinateur}
  dnc: {en: dancer, fr: Danseur}
  dnr: {en: donor, fr: Donateur}
  dpc: {en: depicted, fr: Entité illustrée}
  dpt: {en: depositor, fr: Déposant}
  drm: {en: draftsman, fr: Dessinateur}
  drt: {en: director, fr: Directeur}
  dsr: {en: designer, fr: Designer}
  dst: {en: distributor, fr: Distributeur}
  dtc: {en: data contributor, fr: Contributeur de données}
  dte: {en: dedicatee, fr: Dédicataire}
  dtm: {en: data manager, fr: Gestionnaire de données}
  dto: {en: dedicator, fr: Auteur d'une dédicace}
  dub: {en: dubious author, fr: Auteur douteux}
  edc: {en: editor of compilation, fr: Éditeur de compilation}
  edd: {en: editorial director, fr: Directeur de publication}
  edm: {en: editor of moving image work, fr: Monteur d'œuvres d'images animées}
  edt: {en: editor, fr: Éditeur}
  egr: {en: engraver, fr: Graveur}
  elg: {en: electrician, fr: Électricien}
  elt: {en: electrotyper, fr: Galvanotypeur}
  eng: {en: engineer, fr: Ingénieur}
  enj: {en: enacting jurisdiction, fr: Juridiction promulgatrice}
  etr: {en: etcher, fr: Aquafortiste}
  evp: {en: event place, fr: Lieu de l'événement}
  exp: {en: expert, fr: Expert}
  fac: {en: facsimilist, fr: Copiste}
  fds: {en: film distributor, fr: Distributeur de films}
  fld: {en: field director, fr: Directeur local}
  flm: {en: film editor, fr: Monteur de film}
  fmd: {en: film director, fr: Réalisateur de films}
  fmk: {en: filmmaker, fr: Cinéaste}
  fmo: {en: former owner, fr: Ancien propriétaire}
  fmp: {en: film producer, fr: Producteur de films}
  fnd: {en: funder, fr: Bailleur de fonds}
  fon: {en: founder, fr: Fondateur}
  fpy: {en: first party, fr: Première partie}
  frg: {en: forger, fr: Faussaire}
  gdv: {en: game developer, fr: Développeur de jeu}
  gis: {en: geographic information specialist, fr: Spécialiste d'information géographique}
  grt:
    label: {en: graphic technician, fr: Technicien graphiste}
    history:
      - {change: obsolete}
  his: {en: host institution, fr: Institution hôte}
  hnr: {en: honoree, fr: Personne honorée}
  hst: {en: host, fr: Hôte}
  ill: {en: illustrator, fr: Illustrateur}
  ilu: {en: illuminator, fr: Enlumineur}
  ink: {en: inker, fr: inker, machine_translated: true}
  ins: {en: inscriber, fr: Auteur d'une mention de représentation}
  inv: {en: inventor, fr: Inventeur}
  isb: {en: issuing body, fr: Organisme émetteur}
  itr: {en: instrumentalist, fr: Instrumentiste}
  ive: {en: interviewee, fr: Personne interrogée}
  ivr: {en: interviewer, fr: Interviewer}
  jud: {en: judge, fr: Juge}
  jug: {en: jurisdiction governed, fr: Juridiction régie}
  lbr: {en: laboratory, fr: Laboratoire}
  lbt: {en: librettist, fr: Librettiste}
  ldr: {en: laboratory director, fr: Directeur de laboratoire}
  led: {en: lead, fr: Chef}
  lee: {en: libelee-appellee, fr: Partie adverse-intimé}
  lel: {en: libelee, fr: Partie adverse}
  len: {en: lender, fr: Prêteur}
  let: {en: libelee-appellant, fr: Partie adverse-appelant}
  lgd: {en: lighting designer, fr: Éclairagiste}
  lie: {en: libelant-appellee, fr: Requérant-intimé}
  lil: {en: libelant, fr: Requérant}
  lit: {en: libelant-appellant, fr: Requérant-appelant}
  lsa: {en: landscape architect, fr: Architecte-paysagiste}
  lse: {en: licensee, fr: Preneur de licence}
  lso: {en: licensor, fr: Donneur de licence}
  ltg: {en: lithographer, fr: Lithographe}
  ltr: {en: letterer, fr: letterer, machine_translated: true}
  lyr: {en: lyricist, fr: Parolier}
  mcp: {en: music copyist, fr: Copiste de musique}
  mdc: {en: metadata contact, fr: Agent de liaison sur les métadonnées}
  med: {en: medium, fr: Médium}
  mfp: {en: manufacture place, fr: Lieu de fabrication}
  mfr: {en: manufacturer, fr: Fabricant}
  mka: {en: makeup artist, fr: Maquilleur}
  mod: {en: moderator, fr: Animateur de débat}
  mon: {en: monitor, fr: Moniteur}
  mrb: {en: marbler, fr: Marbrier}
  mrk: {en: markup editor, fr: Éditeur de langage balisé}
  msd: {en: musical director, fr: Directeur musical}
  mte: {en: metal-engraver, fr: Graveur sur métal}
  mtk: {en: minute taker, fr: Procès-verbaliste}
  mup: {en: music programmer, fr: Programmateur musical}
  mus: {en: musician, fr: Musicien}
  mxe: {en: mixing engineer, fr: Mixeur de son}
  nan: {en: news anchor, fr: Présentateur de journal télévisé}
  nrt: {en: narrator, fr: Narrateur}
  onp: {en: onscreen participant, fr: Participant à l'écran}
  opn: {en: opponent, fr: Opposant}
  org: {en: originator, fr: Initiateur}
  orm: {en: organizer, fr: Organisateur de réunion}
  osp: {en: onscreen presenter, fr: Présentateur à l'écran}
  oth: {en: other, fr: Autres}
  own: {en: owner, fr: Propriétaire}
  pad: {en: place of address, fr: Adresse}
  pan: {en: panelist, fr: Panéliste}
  pat: {en: patron, fr: Mécène}
  pbd: {en: publishing director, fr: Directeur de la publication}
  pbl: {en: publisher, fr: Éditeur}
  pdr: {en: project director, fr: Directeur de projet}
  pfr: {en: proofreader, fr: Correcteur d'épreuves}
  pht: {en: photographer, fr: Photographe}
  plt: {en: platemaker, fr: Clicheur}
  pma: {en: permitting agency, fr: Agence de réglementation}
  pmn: {en: production manager, fr: Directeur de production}
  pnc: {en: penciller, fr: penciller, machine_translated: true}
  pop: {en: printer of plates, fr: Imprimeur de planches}
  ppm: {en: papermaker, fr: Papetier}
  ppt: {en: puppeteer, fr: Marionnettiste}
  pra: {en: praeses, fr: Praeses}
  prc: {en: process contact, fr: Agent de liaison du processus}
  prd: {en: production personnel, fr: Personnel de la réalisation}
  pre: {en: presenter, fr: Présentateur}
  prf: {en: performer, fr: Interprète}
  prg: {en: programmer, fr: Programmeur}
  prm: {en: printmaker, fr: Graveur (arts visuels)}
  prn: {en: production company, fr: Société de production}
  pro: {en: producer, fr: Producteur}
  prp: {en: production place, fr: Lieu de production}
  prs: {en: production designer, fr: Chef décorateur}
  prt: {en: printer, fr: Imprimeur}
  prv: {en: provider, fr: Fournisseur}
  pta: {en: patent applicant, fr: Demandeur de brevet}
  pte: {en: plaintiff-appellee, fr: Demandeur-intimé}
  ptf: {en: plaintiff, fr: Demandeur}
  pth: {en: patent holder, fr: Titulaire de brevet}
  ptt: {en: plaintiff-appellant, fr: Demandeur-appelant}
  pup: {en: publication place, fr: Lieu de publication}
  rap: {en: rapporteur, fr: Rapporteur}
  rbr: {en: rubricator, fr: Auteur de rubriques}
  rcd: {en: recordist, fr: Opérateur d'enregistrement}
  rce: {en: recording engineer, fr: Preneur de son}
  rcp: {en: addressee, fr: Destinataire}
  rdd: {en: radio director, fr: Réalisateur d'émissions de radio}
  red: {en: redaktor, fr: Rédacteur}
  ren: {en: renderer, fr: Perspectiviste}
  res: {en: researcher, fr: Chercheur}
  rev: {en: reviewer, fr: Réviseur}
  rpc: {en: radio producer, fr: Producteur d'émissions de radio}
  rps: {en: repository, fr: Service d'archives}
  rpt: {en: reporter, fr: Reporteur}
  rpy: {en: responsible party, fr: Partie responsable}
  rse: {en: respondent-appellee, fr: Répondant-intimé}
  rsg: {en: restager, fr: Metteur en scène}
  rsp: {en: respondent, fr: Répondant}
  rsr: {en: restorationist, fr: restaurationniste}
  rst: {en: respondent-appellant, fr: Répondant-appelant}
  rth: {en: research team head, fr: Chef d'équipe de chercheur}
  rtm: {en: research team member, fr: Membre d'équipe de chercheurs}
  rxa: {en: remix artist, fr: Remixeur}
  sad: {en: scientific advisor, fr: Conseiller scientifique}
  sce: {en: scenarist, fr: Scénariste}
  scl: {en: sculptor, fr: Sculpteur}
  scr: {en: scribe, fr: Scribe}
  sde: {en: sound engineer, fr: Opérateur du son}
  sds: {en: sound designer, fr: Concepteur du son}
  sec: {en: secretary, fr: Secrétaire}
  sfx: {en: special effects provider, fr: Fournisseur d'effets spéciaux}
  sgd: {en: stage director, fr: Metteur en scène}
  sgn: {en: signer, fr: Signataire}
  sht: {en: spporting host, fr: Organisme de soutien}
  sll: {en: seller, fr: Vendeur}
  sng: {en: singer, fr: Chanteur}
  spk: {en: speaker, fr: Intervenant}
  spn: {en: sponsor, fr: Commanditaire}
  spy: {en: second party, fr: Deuxième partie}
  srv: {en: surveyor, fr: Arpenteur}
  std: {en: set designer, fr: Décorateur de scène}
  stg: {en: setting, fr: Décor}
  stl: {en: storyteller, fr: Conteur}
  stm: {en: stage manager, fr: Régisseur de plateau}
  stn: {en: standards body, fr: Organisme de normalisation}
  str: {en: stereotyper, fr: Stéréotypeur}
  swd: {en: software developer, fr: Développeur de logiciel}
  tad: {en: technical advisor, fr: technical advisor, machine_translated: true}
  tau: {en: television writer, fr: Scénariste de télévision}
  tcd: {en: technical director, fr: Directeur technique}
  tch: {en: teacher, fr: Professeur}
  ths: {en: thesis advisor, fr: Directeur de thèse}
  tld: {en: television director, fr: Réalisateur d'émissions de télévision}
  tlg: {en: television guest, fr: Invité à la télévision}
  tlh: {en: television host, fr: Animateur de télévision}
  tlp: {en: television producer, fr: Producteur d'émissions de télévision}
  trc: {en: transcriber, fr: Transcripteur}
  trl: {en: translator, fr: Traducteur}
  tyd: {en: type designer, fr: Concepteur de caractères typographiques}
  tyg: {en: typographer, fr: Typographe}
  uvp: {en: university place, fr: Lieu universitaire}
  vac: {en: voice actor, fr: Voix}
  vdg: {en: videographer, fr: Vidéaste}
  vfx: {en: visual effects provider, fr: Fournisseur d'effets visuels}
  voc:
    label: {en: vocalist, fr: Chanteur}
    history:
      - {change: obsolete}
  wac: {en: writer of added commentary, fr: Auteur de commentaire ajouté}
  wal: {en: writer of added lyrics, fr: Auteur de paroles ajoutées}
  wam: {en: writer of accompanying material, fr: Auteur du matériel d'appoint}
  wat: {en: writer of added text, fr: Auteur de texte ajouté}
  waw: {en: writer of afterword, fr: writer of afterword, machine_translated: true}
  wdc: {en: woodcutter, fr: Xylographe}
  wde: {en: wood engraver, fr: Graveur sur bois de bout}
  wfs: {en: writer of film story, fr: writer of film story, machine_translated: true}
  wft: {en: writer of intertitles, fr: writer of intertitles, machine_translated: true}
  wfw: {en: writer of foreword, fr: writer of foreword, machine_translated: true}
  win: {en: writer of introduction, fr: Auteur d'introduction}
  wit: {en: witness, fr: Témoin}
  wpr: {en: writer of preface, fr: Préfacier}
  wst: {en: writer of supplementary textual content, fr: Auteur de contenu textuel supplémentaire}
  wts: {en: writer of television story, fr: writer of television story, machine_translated: true}
