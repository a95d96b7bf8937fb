<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt" xml:lang="en">
  <title>MARC 21: MARC 21 Format for Community Information</title>
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>
  <p>Generated from schema/community by &quot;marcsmith generate&quot;. Do not edit.</p>
  <let name="left-brace" value="'{'"/>
  <let name="right-brace" value="'}'"/>
  <let name="local-indicators" value="'9'"/>
  <let name="local-codes" value="concat('9!&quot;#$%&amp;', &quot;'&quot;, '()*+,-./:;&lt;=&gt;?@[\]^_`', $left-brace, '|', $right-brace, '~')"/>
  <let name="ind1-by-tag" value="'
    §010= §
    §016= 7§
    §035= §
    §040= §
    §041= 01§
    §043= §
    §046= §
    §050= §
    §052= 170§
    §058= §
    §060= §
    §066= §
    §070= §
    §072= §
    §073= §
    §080= §
    §082=017§
    §084= §
    §100=0132§
    §110=012§
    §111=012§
    §245= §
    §246= §
    §247= §
    §270= 12§
    §271= §
    §275= §
    §301= 8§
    §303= §
    §307= 8§
    §311= §
    §312= §
    §440= §
    §500= §
    §501= 8§
    §505= §
    §511= §
    §520= 8§
    §521= 8§
    §522= 8§
    §531= §
    §536= §
    §545= §
    §546= §
    §551= §
    §570= §
    §571=01§
    §572= §
    §573= §
    §574= §
    §575= §
    §576=012§
    §581= 8§
    §587= §
    §600=0132§
    §610=012§
    §611=012§
    §630=0123456789§
    §648= §
    §650= 012§
    §651= §
    §653= 012§
    §654= 012§
    §656= §
    §657= §
    §658= §
    §700=0132§
    §710=012§
    §711=012§
    §720= 12§
    §730=0123456789§
    §740=0123456789§
    §856= 012347§
    §857= 147§
    §883= 012§'"/>
  <let name="ind1-in-words-by-tag" value="'
    §010=#§
    §016=#, 7§
    §035=#§
    §040=#§
    §041=#, 0, 1§
    §043=#§
    §046=#§
    §050=#§
    §052=#, 1, 7§
    §058=#§
    §060=#§
    §066=#§
    §070=#§
    §072=#§
    §073=#§
    §080=#§
    §082=0, 1, 7§
    §084=#§
    §100=0, 1, 3§
    §110=0, 1, 2§
    §111=0, 1, 2§
    §245=#§
    §246=#§
    §247=#§
    §270=#, 1, 2§
    §271=#§
    §275=#§
    §301=#, 8§
    §303=#§
    §307=#, 8§
    §311=#§
    §312=#§
    §440=#§
    §500=#§
    §501=#, 8§
    §505=#§
    §511=#§
    §520=#, 8§
    §521=#, 8§
    §522=#, 8§
    §531=#§
    §536=#§
    §545=#§
    §546=#§
    §551=#§
    §570=#§
    §571=0, 1§
    §572=#§
    §573=#§
    §574=#§
    §575=#§
    §576=0, 1, 2§
    §581=#, 8§
    §587=#§
    §600=0, 1, 3§
    §610=0, 1, 2§
    §611=0, 1, 2§
    §630=0-9§
    §648=#§
    §650=#, 0, 1, 2§
    §651=#§
    §653=#, 0, 1, 2§
    §654=#, 0, 1, 2§
    §656=#§
    §657=#§
    §658=#§
    §700=0, 1, 3§
    §710=0, 1, 2§
    §711=0, 1, 2§
    §720=#, 1, 2§
    §730=0-9§
    §740=0, 1-9§
    §856=#, 0, 1, 2, 3, 4, 7§
    §857=#, 1, 4, 7§
    §883=#, 0, 1, 2§'"/>
  <let name="ind2-by-tag" value="'
    §010= §
    §016= §
    §035= §
    §040= §
    §041= 7§
    §043= §
    §046= §
    §050=04§
    §052= §
    §058= §
    §060=04§
    §066= §
    §070= §
    §072=7§
    §073= §
    §080= §
    §082= 04§
    §084= §
    §100= §
    §110= §
    §111= §
    §245=0123456789§
    §246=0123§
    §247= §
    §270= 07§
    §271= §
    §275= §
    §301= §
    §303= §
    §307= §
    §311= §
    §312= §
    §440=0123456789§
    §500= §
    §501= §
    §505= §
    §511= §
    §520= §
    §521= §
    §522= §
    §531= §
    §536= §
    §545= §
    §546= §
    §551= §
    §570= §
    §571= §
    §572= §
    §573= §
    §574= §
    §575= §
    §576= §
    §581= §
    §587= §
    §600=01234567§
    §610=01234567§
    §611=01234567§
    §630=01234567§
    §648=01234567§
    §650=01234567§
    §651=01234567§
    §653= 0123456§
    §654= §
    §656=7§
    §657=7§
    §658= §
    §700= §
    §710= §
    §711= §
    §720= §
    §730= §
    §740= §
    §856= 012348§
    §857= 012348§
    §883= §'"/>
  <let name="ind2-in-words-by-tag" value="'
    §010=#§
    §016=#§
    §035=#§
    §040=#§
    §041=#, 7§
    §043=#§
    §046=#§
    §050=0, 4§
    §052=#§
    §058=#§
    §060=0, 4§
    §066=#§
    §070=#§
    §072=7§
    §073=#§
    §080=#§
    §082=#, 0, 4§
    §084=#§
    §100=#§
    §110=#§
    §111=#§
    §245=0, 1-9§
    §246=0, 1, 2, 3§
    §247=#§
    §270=#, 0, 7§
    §271=#§
    §275=#§
    §301=#§
    §303=#§
    §307=#§
    §311=#§
    §312=#§
    §440=0, 1-9§
    §500=#§
    §501=#§
    §505=#§
    §511=#§
    §520=#§
    §521=#§
    §522=#§
    §531=#§
    §536=#§
    §545=#§
    §546=#§
    §551=#§
    §570=#§
    §571=#§
    §572=#§
    §573=#§
    §574=#§
    §575=#§
    §576=#§
    §581=#§
    §587=#§
    §600=0, 1, 2, 3, 4, 5, 6, 7§
    §610=0, 1, 2, 3, 4, 5, 6, 7§
    §611=0, 1, 2, 3, 4, 5, 6, 7§
    §630=0, 1, 2, 3, 4, 5, 6, 7§
    §648=0, 1, 2, 3, 4, 5, 6, 7§
    §650=0, 1, 2, 3, 4, 5, 6, 7§
    §651=0, 1, 2, 3, 4, 5, 6, 7§
    §653=#, 0, 1, 2, 3, 4, 5, 6§
    §654=#§
    §656=7§
    §657=7§
    §658=#§
    §700=#§
    §710=#§
    §711=#§
    §720=#§
    §730=#§
    §740=#§
    §856=#, 0, 1, 2, 3, 4, 8§
    §857=#, 0, 1, 2, 3, 4, 8§
    §883=#§'"/>
  <let name="codes-by-tag" value="'
    §010=az8§
    §016=az28§
    §035=az68§
    §040=abcd68§
    §041=abh268§
    §043=abc0128§
    §046=fghijklmn268§
    §050=ab368§
    §052=abd268§
    §058=ab268§
    §060=ab8§
    §066=abc§
    §070=ab8§
    §072=ax268§
    §073=a268§
    §080=abx268§
    §082=abmq01268§
    §084=a268§
    §100=abcdegjqu01468§
    §110=abcdegnu01468§
    §111=acdegjnqu01468§
    §245=abchnp68§
    §246=abfghnp68§
    §247=abfghnp68§
    §270=abcdefghijklmnpqrz468§
    §271=abcdefghijklmnpq6§
    §275=abcdefghijklmnpq6§
    §301=ab6§
    §303=abcp68§
    §307=ab68§
    §311=abcdefghmp68§
    §312=abcfghmp68§
    §440=anpv68§
    §500=a68§
    §501=a68§
    §505=a68§
    §511=a68§
    §520=a68§
    §521=a68§
    §522=a68§
    §531=abcdef68§
    §536=a68§
    §545=a68§
    §546=a68§
    §551=a68§
    §570=ab68§
    §571=ab68§
    §572=a68§
    §573=a68§
    §574=a68§
    §575=a68§
    §576=a68§
    §581=a68§
    §587=a68§
    §600=abcdefgjnpqstuvxyz012468§
    §610=abcdefgnpstuvxyz012468§
    §611=acdefgjnpqstuvxyz012468§
    §630=afnpsvxyz01268§
    §648=avxyz012368§
    §650=abvxyz012368§
    §651=avxyz012368§
    §653=a68§
    §654=abcvyz012368§
    §656=avxyz012368§
    §657=avxyz012368§
    §658=abcd268§
    §700=abcdefgjnpqstu01468§
    §710=abcdefgnpstu01468§
    §711=acdefgjnpqstu01468§
    §720=ae468§
    §730=afnps0168§
    §740=anp68§
    §856=abcdfghijklmnopqrstuvwxyz23678§
    §857=bcdfghlmnqrstuxyz235678§
    §883=acdquwx018§'"/>
  <let name="unrepeatable-by-tag" value="'
    §010=a§
    §016=a2§
    §035=a6§
    §040=bc6§
    §041=26§
    §046=fghijklmn26§
    §050=b36§
    §052=a26§
    §058=a26§
    §060=b§
    §066=ab§
    §070=b§
    §072=a26§
    §073=26§
    §080=b26§
    §082=bmq26§
    §084=26§
    §100=abdqu6§
    §110=adnu6§
    §111=adnqu6§
    §245=abch6§
    §246=abfh6§
    §247=abfh6§
    §270=bcdefghi6§
    §271=bcdefghi6§
    §275=bcdefghi6§
    §301=ab6§
    §303=ab6§
    §307=ab6§
    §311=abcdefghp6§
    §312=abcfghp6§
    §440=av6§
    §500=a6§
    §501=a6§
    §505=a6§
    §511=a6§
    §520=a6§
    §521=6§
    §522=a6§
    §531=acdef6§
    §536=a6§
    §545=a6§
    §546=a6§
    §551=a6§
    §570=ab6§
    §571=a6§
    §572=a6§
    §573=a6§
    §574=a6§
    §575=a6§
    §576=a6§
    §581=a6§
    §587=a6§
    §600=abdfqstu26§
    §610=adfstu26§
    §611=adfqstu26§
    §630=afs26§
    §648=a236§
    §650=ab236§
    §651=a236§
    §653=6§
    §654=a236§
    §656=a236§
    §657=a236§
    §658=acd26§
    §700=abdfqstu6§
    §710=adfstu6§
    §711=adfqstu6§
    §720=a6§
    §730=afs6§
    §740=a6§
    §856=jkop2367§
    §857=bcdf23567§
    §883=acdqux§'"/>
  <let name="label-en-by-tag" value="'
    §010=Library of Congress control number§
    §016=National bibliographic agency control number§
    §035=System control number§
    §040=Record source§
    §041=Language code§
    §043=Geographic area code§
    §046=Special coded dates§
    §050=Library of Congress classification number§
    §052=Geographic classification§
    §058=Other geographic classification code§
    §060=National Library of Medicine classification number§
    §066=Character sets present§
    §070=National Agricultural Library classification number§
    §072=Human services code§
    §073=Type of program or organization code§
    §080=Universal Decimal Classification number§
    §082=Dewey Decimal Classification number§
    §084=Other classification number§
    §100=Primary name - Personal§
    §110=Primary name - Corporate§
    §111=Primary name - Meeting§
    §245=Title§
    §246=Varying form of title§
    §247=Former title§
    §270=Address§
    §271=Additional addresses§
    §275=Address associated with title§
    §301=Hours, etc.§
    §303=Subordinate entities§
    §307=Hours, etc.§
    §311=Meeting rooms and facilities available§
    §312=Equipment available§
    §440=Series title§
    §500=General note§
    §501=Currency of information note§
    §505=Programs note§
    §511=Participant or performer note§
    §520=Description note§
    §521=Target group note§
    §522=Geographic coverage note§
    §531=Eligibility, fees, procedures note§
    §536=Funding source note§
    §545=Biographical or historical note§
    §546=Language note§
    §551=Budget note§
    §570=Personnel note§
    §571=Volunteers note§
    §572=Affiliation and other relationships note§
    §573=Credentials note§
    §574=Transportation and directions note§
    §575=Accommodations for the disabled note§
    §576=Services available note§
    §581=Publications note§
    §587=Other information available note§
    §600=Subject added entry - Personal name§
    §610=Subject added entry - Corporate name§
    §611=Subject added entry - Meeting name§
    §630=Subject added entry - Uniform title§
    §648=Subject added entry - Chronological term§
    §650=Subject added entry - Topical term§
    §651=Subject added entry - Geographic name§
    §653=Index term - Uncontrolled§
    §654=Subject added entry - Faceted topical terms§
    §656=Index term - Occupation§
    §657=Index term - Function§
    §658=Index term - Curriculum objective§
    §700=Added entry - Personal name§
    §710=Added entry - Corporate name§
    §711=Added entry - Meeting name§
    §720=Added entry - Uncontrolled name§
    §730=Added entry - Publication title§
    §740=Added entry - Specific program title§
    §856=Electronic location and access§
    §857=Electronic archive location and access§
    §883=Metadata provenance§'"/>
  <let name="label-fr-by-tag" value="&quot;
    §010=Numéro de contrôle de la Library of Congress§
    §016=Numéro de contrôle de l'agence bibliographique nationale§
    §035=Numéro de contrôle de système§
    §040=Source de la notice§
    §041=Code de langue§
    §043=Code d'aire géographique§
    §046=Dates spéciales codées§
    §050=Indice de classification de la Library of Congress§
    §052=Classification géographique§
    §058=Autre code de classification géographique§
    §060=Indice de classification de la National Library of Medicine§
    §066=Jeux de caractères présents§
    §070=Indice de classification de la National Agricultural Library§
    §072=Code de services sociaux§
    §073=Code du type de programme ou d'organisme§
    §080=Indice de la Classification décimale universelle§
    §082=Indice de la Classification décimale Dewey (CDD)§
    §084=Autre indice de classification§
    §100=Nom principal - Personne§
    §110=Nom principal - Collectivité§
    §111=Nom principal - Réunion§
    §245=Titre§
    §246=Variante du titre§
    §247=Ancien titre§
    §270=Adresse§
    §271=Adresses supplémentaires§
    §275=Adresse associée au titre§
    §301=Heures, etc.§
    §303=Entités subordonnées§
    §307=Heures, etc.§
    §311=Salles de réunion et installations disponibles§
    §312=Équipement disponible§
    §440=Titre de la série§
    §500=Note générale§
    §501=Note sur l'actualité des renseignements§
    §505=Note sur les programmes§
    §511=Note sur les participants ou les interprètes§
    §520=Note de description§
    §521=Note sur le groupe cible§
    §522=Note sur la représentation géographique§
    §531=Note sur l'admissibilité, les frais et les formalités§
    §536=Note sur la source de financement§
    §545=Note biographique ou historique§
    §546=Note sur les langues§
    §551=Note sur le budget§
    §570=Note sur le personnel§
    §571=Note sur les bénévoles§
    §572=Note sur l'affiliation et les autres relations§
    §573=Note sur les titres de compétence§
    §574=Note sur le transport et l'itinéraire§
    §575=Note sur les aménagements pour les personnes handicapées§
    §576=Note sur les services disponibles§
    §581=Note sur les publications§
    §587=Note sur les autres renseignements disponibles§
    §600=Vedette-matière - Nom de personne§
    §610=Vedette-matière - Nom de collectivité§
    §611=Vedette-matière - Nom de réunion§
    §630=Vedette-matière - Titre uniforme§
    §648=Vedette-matière - Terme chronologique§
    §650=Vedette-matière - Nom commun§
    §651=Vedette-matière - Nom géographique§
    §653=Terme d'indexation - Vedette non contrôlée§
    §654=Vedette-matière - Termes à facettes§
    §656=Terme d'indexation - Profession§
    §657=Terme d'indexation - Fonction§
    §658=Terme d'indexation - Objectif du programme d'études§
    §700=Vedette secondaire - Nom de personne§
    §710=Vedette secondaire - Nom de collectivité§
    §711=Vedette secondaire - Nom de réunion§
    §720=Vedette secondaire - Nom entré sans vérification§
    §730=Vedette secondaire - Titre de publication§
    §740=Vedette secondaire - Titre d'un programme particulier§
    §856=Emplacement et accès électroniques§
    §857=Emplacement et accès aux archives électroniques§
    §883=Provenance des métadonnées§&quot;"/>
  <pattern id="structure">
    <rule context="/">
      <assert role="error" flag="invalidStructure" diagnostics="fr-23bef05ea592"
        test="marc:collection or //marc:record">The document has no record or collection in the MARCXML namespace.</assert>
    </rule>
    <rule context="marc:record">
      <assert role="error" flag="invalidStructure" diagnostics="fr-8cf3282c087c"
        test="count(marc:leader) = 1">A record must have exactly one leader.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-00e1415a9743"
        test="not(*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])">An element does not belong here. Found: &quot;<value-of select="name((*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])[1])"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-2433e969f25e"
        test="not(text()[normalize-space()])">Text lies outside any value. Found: &quot;<value-of select="normalize-space((text()[normalize-space()])[1])"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-09312714eb35"
        test="not(*[contains(' 001 003 004 005 007 008 010 040 066 080 100 110 111 245 522 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])">A field that is not repeatable is repeated. Found: &quot;<value-of select="(*[contains(' 001 003 004 005 007 008 010 040 066 080 100 110 111 245 522 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-d52c1dc60a0c"
        test="count(*[contains(' 100 110 111 ', concat(' ', @tag, ' '))]) &lt;= 1">100, 110 and 111 together occur at most once.</assert>
    </rule>
    <rule context="marc:leader">
      <assert role="error" flag="invalidStructure" diagnostics="fr-e9e5557a56f7"
        test="not(*[true()])">An element does not belong here. Found: &quot;<value-of select="name((*[true()])[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield">
      <assert role="error" flag="invalidStructure" diagnostics="fr-79368d245fea"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-13e8f1c126a4"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 004 005 007 008 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 880 883 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and translate(substring(@tag, 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(@tag = 'LDR')">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-57b2a7cb9c9e"
        test="not(contains(' 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 880 883 ', concat(' ', @tag, ' ')))">This tag belongs to a data field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-e9e5557a56f7"
        test="not(*[true()])">An element does not belong here. Found: &quot;<value-of select="name((*[true()])[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield">
      <assert role="error" flag="invalidStructure" diagnostics="fr-79368d245fea"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-13e8f1c126a4"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 004 005 007 008 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 880 883 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and translate(substring(@tag, 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(@tag = 'LDR')">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-a57b93aedd75"
        test="not(contains(' 001 003 004 005 007 008 ', concat(' ', @tag, ' ')))">This tag belongs to a control field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-c82c792585d0"
        test="string-length(@ind1) = 1 and string-length(@ind2) = 1">Each indicator must be one character.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-3f8c5a68c918"
        test="marc:subfield">A data field must have a subfield.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-0c0317cb1a94"
        test="not(marc:subfield[not(string-length(@code) = 1)])">A subfield code must be one character. Found: &quot;<value-of select="(marc:subfield[not(string-length(@code) = 1)])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-710a72577cb5"
        test="not(*[not(self::marc:subfield)])">An element does not belong here. Found: &quot;<value-of select="name((*[not(self::marc:subfield)])[1])"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-2433e969f25e"
        test="not(text()[normalize-space()])">Text lies outside any value. Found: &quot;<value-of select="normalize-space((text()[normalize-space()])[1])"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-5d711d1dee59"
        test="not(marc:subfield/*[true()])">An element does not belong here. Found: &quot;<value-of select="name((marc:subfield/*[true()])[1])"/>&quot;.</assert>
    </rule>
  </pattern>
  <pattern id="fields">
    <rule context="marc:leader">
      <assert role="error" flag="invalidLength" diagnostics="fr-7561a17b7b54"
        test="string-length(.) = 24">LDR (Leader) takes: 24 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-44be96181b3b"
        test="not(string-length(.) = 24) or translate(substring(., 1, 5), '0123456789 ', '') = ''">LDR/00-04 (Record length) takes: five digits, or blanks outside ISO 2709. Found: &quot;<value-of select="substring(., 1, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-35098aa3619b"
        test="not(string-length(.) = 24) or contains('cdn', substring(., 6, 1))">LDR/05 (Record status) takes: c, d or n. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-eb0e9e10044c"
        test="not(string-length(.) = 24) or contains('q', substring(., 7, 1))">LDR/06 (Type of record) takes: q. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cc6a360be53e"
        test="not(string-length(.) = 24) or contains('nopqz', substring(., 8, 1))">LDR/07 (Kind of data) takes: n, o, p, q or z. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-eabd85928b6f"
        test="not(string-length(.) = 24) or contains(' ', substring(., 9, 1))">LDR/08 (Undefined character position) takes: #. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ef28a9908d6c"
        test="not(string-length(.) = 24) or contains(' a', substring(., 10, 1))">LDR/09 (Character coding scheme) takes: # or a. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b05d09114797"
        test="not(string-length(.) = 24) or contains('2', substring(., 11, 1))">LDR/10 (Indicator count) takes: 2. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f861fb31f252"
        test="not(string-length(.) = 24) or contains('2', substring(., 12, 1))">LDR/11 (Subfield code length) takes: 2. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-6c8f14471607"
        test="not(string-length(.) = 24) or translate(substring(., 13, 5), '0123456789 ', '') = ''">LDR/12-16 (Base address of data) takes: five digits, or blanks outside ISO 2709. Found: &quot;<value-of select="substring(., 13, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-13b9dd98c349"
        test="not(string-length(.) = 24) or translate(substring(., 18, 3), ' ', '') = ''">LDR/17-19 (Undefined character positions) takes: #. Found: &quot;<value-of select="substring(., 18, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9a630e101692"
        test="not(string-length(.) = 24) or contains('4', substring(., 21, 1))">LDR/20 (Length of the length-of-field portion) takes: 4. Found: &quot;<value-of select="substring(., 21, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7759d82dd1aa"
        test="not(string-length(.) = 24) or contains('5', substring(., 22, 1))">LDR/21 (Length of the starting-character-position portion) takes: 5. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ada23a4161a6"
        test="not(string-length(.) = 24) or contains('0', substring(., 23, 1))">LDR/22 (Length of the implementation-defined portion) takes: 0. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-691c46e067f1"
        test="not(string-length(.) = 24) or contains('0', substring(., 24, 1))">LDR/23 (Undefined) takes: 0. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '005']">
      <assert role="error" flag="patternMismatch" diagnostics="fr-bb2072f2d9e6"
        test="string-length(.) = 16 and translate(substring(., 1, 4), '0123456789', '') = '' and ((substring(., 5, 1) = '0' and translate(substring(., 6, 1), '123456789', '') = '' or substring(., 5, 1) = '1' and translate(substring(., 6, 1), '012', '') = '') and (substring(., 7, 1) = '0' and translate(substring(., 8, 1), '123456789', '') = '' or translate(substring(., 7, 1), '12', '') = '' and translate(substring(., 8, 1), '0123456789', '') = '') or (substring(., 5, 1) = '0' and translate(substring(., 6, 1), '13456789', '') = '' or substring(., 5, 1) = '1' and translate(substring(., 6, 1), '012', '') = '') and substring(., 7, 2) = '30' or (substring(., 5, 1) = '0' and translate(substring(., 6, 1), '13578', '') = '' or substring(., 5, 1) = '1' and translate(substring(., 6, 1), '02', '') = '') and substring(., 7, 2) = '31') and (translate(substring(., 9, 1), '01', '') = '' and translate(substring(., 10, 1), '0123456789', '') = '' or substring(., 9, 1) = '2' and translate(substring(., 10, 1), '0123', '') = '') and translate(substring(., 11, 1), '012345', '') = '' and translate(substring(., 12, 1), '0123456789', '') = '' and translate(substring(., 13, 1), '012345', '') = '' and translate(substring(., 14, 1), '0123456789', '') = '' and substring(., 15, 1) = '.' and translate(substring(., 16, 1), '0123456789', '') = ''">005 (Date and time of latest transaction) takes: a date and time, yyyymmddhhmmss.f. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007']">
      <assert role="error" flag="invalidLength" diagnostics="fr-e30484d87ab9"
        test="string-length(.) = 11">007 (Physical description fixed field - General information) takes: 11 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-85e06afde728"
        test="not(string-length(.) = 11) or contains('e', substring(., 1, 1))">007/00 (Category) takes: e. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5f700bee31b5"
        test="not(string-length(.) = 11) or contains('abcdenu|', substring(., 2, 1))">007/01 (Stairway ramps) takes: a, b, c, d, e, n, u or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3949591b55aa"
        test="not(string-length(.) = 11) or contains('abnu|', substring(., 3, 1))">007/02 (Doors) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2f4347a26380"
        test="not(string-length(.) = 11) or contains('abcnu|', substring(., 4, 1))">007/03 (Furniture, equipment, display racks) takes: a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-96f18570deda"
        test="not(string-length(.) = 11) or contains('abcdenu|', substring(., 5, 1))">007/04 (Restrooms) takes: a, b, c, d, e, n, u or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1fccffe3d6ad"
        test="not(string-length(.) = 11) or contains('abcdenu|', substring(., 6, 1))">007/05 (Elevators) takes: a, b, c, d, e, n, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c204aa54cdf7"
        test="not(string-length(.) = 11) or contains('abcdenu|', substring(., 7, 1))">007/06 (Telephones) takes: a, b, c, d, e, n, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ce1aa30ffb38"
        test="not(string-length(.) = 11) or contains('abnu|', substring(., 8, 1))">007/07 (Flashing emergency lights) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3fabf0ad56d8"
        test="not(string-length(.) = 11) or contains('abnu|', substring(., 9, 1))">007/08 (Sign language) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-19c48ac45a16"
        test="not(string-length(.) = 11) or contains('abcdnu|', substring(., 10, 1))">007/09 (Subtitles and/or supertitles) takes: a, b, c, d, n, u or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ac773cdb1915"
        test="not(string-length(.) = 11) or contains('abcnu|', substring(., 11, 1))">007/10 (Parking) takes: a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008']">
      <assert role="error" flag="invalidLength" diagnostics="fr-ff92886046c8"
        test="string-length(.) = 15">008 (Fixed-length data elements - General information) takes: 15 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-3f26eda6fbb9"
        test="not(string-length(.) = 15) or translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and translate(substring(substring(., 1, 6), 4, 1), '123456789', '') = '' or substring(substring(., 1, 6), 3, 1) = '1' and translate(substring(substring(., 1, 6), 4, 1), '012', '') = '') and (substring(substring(., 1, 6), 5, 1) = '0' and translate(substring(substring(., 1, 6), 6, 1), '123456789', '') = '' or translate(substring(substring(., 1, 6), 5, 1), '12', '') = '' and translate(substring(substring(., 1, 6), 6, 1), '0123456789', '') = '') or (substring(substring(., 1, 6), 3, 1) = '0' and translate(substring(substring(., 1, 6), 4, 1), '13456789', '') = '' or substring(substring(., 1, 6), 3, 1) = '1' and translate(substring(substring(., 1, 6), 4, 1), '012', '') = '') and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and translate(substring(substring(., 1, 6), 4, 1), '13578', '') = '' or substring(substring(., 1, 6), 3, 1) = '1' and translate(substring(substring(., 1, 6), 4, 1), '02', '') = '') and substring(substring(., 1, 6), 5, 2) = '31')">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-60cb3d97c3f8"
        test="not(string-length(.) = 15) or contains('abnu|', substring(., 7, 1))">008/06 (Volunteer opportunities) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-34c0af6aabb1"
        test="not(string-length(.) = 15) or contains('abnu|', substring(., 8, 1))">008/07 (Volunteers provided) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-42424e9988d3"
        test="not(string-length(.) = 15) or contains('abnu|', substring(., 9, 1))">008/08 (Child care arrangements) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a3fc727ebf31"
        test="not(string-length(.) = 15) or contains('abnu|', substring(., 10, 1))">008/09 (Speakers bureau) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dc065067c90d"
        test="not(string-length(.) = 15) or contains('abnu|', substring(., 11, 1))">008/10 (Mutual support groups) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-02aa2efab95e"
        test="not(string-length(.) = 15) or contains('abnu|', substring(., 12, 1))">008/11 (Meeting rooms and facilities available) takes: a, b, n, u or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield">
      <let name="tag" value="substring(concat(substring(string(marc:subfield[@code = '6'][1]), 1, 3 * number(@tag = '880')), @tag), 1, 3)"/>
      <let name="link" value="concat('', substring('6', 1, number(@tag = '880')))"/>
      <let name="ind1" value="substring-before(substring-after($ind1-by-tag, concat('§', $tag, '=')), '§')"/>
      <let name="ind2" value="substring-before(substring-after($ind2-by-tag, concat('§', $tag, '=')), '§')"/>
      <let name="codes" value="substring-before(substring-after($codes-by-tag, concat('§', $tag, '=')), '§')"/>
      <let name="unrepeatable" value="substring-before(substring-after($unrepeatable-by-tag, concat('§', $tag, '=')), '§')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-6ff789ddd50d"
        test="not($ind1) or contains(concat($ind1, $local-indicators), @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-93b6ded1829a"
        test="not($ind2) or contains(concat($ind2, $local-indicators), @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-196a698f7399"
        test="not($codes) or not(marc:subfield[not(contains(concat($codes, $link, $local-codes), @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains(concat($codes, $link, $local-codes), @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-231464e27159"
        test="not(marc:subfield[contains($unrepeatable, @code) and @code != $link][@code = preceding-sibling::marc:subfield/@code])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[contains($unrepeatable, @code) and @code != $link][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-f066230e0add"
        test="not($tag = '010') or not(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or translate(substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1), ' ,./', '') = '' and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $a (LC control number) takes: any prefix in lowercase, a year and a serial number of six digits, without a hyphen, such as 85000002 or n2001050268. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or translate(substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1), ' ,./', '') = '' and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2a05cbd4d7f3"
        test="not(contains(' 010 016 035 040 041 043 046 050 052 058 060 070 072 073 080 082 084 100 110 111 245 246 247 270 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 883 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '' or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '')))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '' or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-0ad33d296fd4"
        test="not(contains(' 016 052 082 856 857 ', concat(' ', $tag, ' ')) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '016' and @ind1 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7aae9cf6ab14"
        test="not(contains(' 035 040 041 046 050 052 058 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 ', concat(' ', @tag, ' '))) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-39732bcbfd0a"
        test="not(contains(' 041 072 600 610 611 630 648 650 651 656 657 ', concat(' ', $tag, ' ')) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="not($tag = '041' and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-c002270ba949"
        test="not($tag = '043' and not(marc:subfield[@code = 'b'])) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When there is no $b, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '052' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="true()"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-a9f4a5d8ac20"
        test="not($tag = '084') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): $2 is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-0651f60aa136"
        test="not($tag = '270' and @ind2 = '7') or marc:subfield[@code = 'i']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $i is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="not(contains(' 600 610 611 630 648 650 651 ', concat(' ', $tag, ' ')) and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '856' and contains('¡ ¡0¡1¡2¡3¡4¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '857' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '4')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-dcf191017188"
        test="not($tag = '883') or not(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or translate(substring(., 2, 1), '.,', '') = '' and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1), '.,', '') = '' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])"><value-of select="$tag"/> $c (Confidence value) takes: a number from 0 to 1. Found: &quot;<value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or translate(substring(., 2, 1), '.,', '') = '' and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1), '.,', '') = '' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-ee7796dee90f"
        test="not($tag = '883') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Creation date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d8a7958b15b3"
        test="not($tag = '883') or not(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $x (Validity end date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
    </rule>
  </pattern>
  <pattern id="links-880">
    <rule context="marc:datafield[@tag = '880']">
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-7d1a769778e8"
        test="not(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])">880 (Alternate graphic representation): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-867475b99d99"
        test="not(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1), '$()', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])">880 $6 (Linkage) takes: a tag, a hyphen and an occurrence number, then any script and orientation, such as 245-01 or 245-01/(3/r. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1), '$()', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-1ecace018ad0"
        test="marc:subfield[@code = '6']">880 (Alternate graphic representation): $6 is required.</assert>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-1846724a33d5"
        test="not(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and translate(substring(., 5, 1), '0123456789', '') = '' and string-length(.) &gt;= 5 and (contains(' 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 883 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(substring(., 1, 3) = 'LDR')))])">880 $6 must start with the tag of a data field, a hyphen and a number. Found: &quot;<value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and translate(substring(., 5, 1), '0123456789', '') = '' and string-length(.) &gt;= 5 and (contains(' 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 883 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(substring(., 1, 3) = 'LDR')))])[1]"/>&quot;.</assert>
    </rule>
  </pattern>
  <pattern id="partners-880">
    <rule context="marc:record/marc:datafield[@tag = '880']">
      <let name="link" value="string(marc:subfield[@code = '6'][1])"/>
      <let name="original" value="substring($link, 1, 3)"/>
      <let name="number" value="substring-before(concat(substring($link, 5), ' '), substring(translate(concat(substring($link, 5), ' '), '0123456789', ''), 1, 1))"/>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-aec8fe7da6c1"
        test="not($number != '' and $number != '00' and substring($link, 4, 1) = '-' and contains(' 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 883 ', concat(' ', $original, ' '))) or ../marc:datafield[@tag = $original][starts-with(string(marc:subfield[@code = '6'][1]), concat('880', '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link"/>&quot;.</assert>
    </rule>
    <rule context="marc:record/marc:datafield[@tag != '880'][starts-with(string(marc:subfield[@code = '6'][1]), '880-')]">
      <let name="link" value="string(marc:subfield[@code = '6'][1])"/>
      <let name="original" value="string(@tag)"/>
      <let name="number" value="substring-before(concat(substring($link, 5), ' '), substring(translate(concat(substring($link, 5), ' '), '0123456789', ''), 1, 1))"/>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-7701a6f404ec"
        test="not($number != '' and $number != '00' and substring($link, 4, 1) = '-' and contains(' 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 883 ', concat(' ', $original, ' '))) or ../marc:datafield[@tag = '880'][starts-with(string(marc:subfield[@code = '6'][1]), concat($original, '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link"/>&quot;.</assert>
    </rule>
  </pattern>
  <diagnostics>
    <diagnostic id="fr-23bef05ea592" xml:lang="fr">Le document ne contient ni notice ni collection dans l'espace de noms MARCXML.</diagnostic>
    <diagnostic id="fr-8cf3282c087c" xml:lang="fr">Une notice doit avoir un guide et un seul.</diagnostic>
    <diagnostic id="fr-00e1415a9743" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])[1])"/> ».</diagnostic>
    <diagnostic id="fr-2433e969f25e" xml:lang="fr">Du texte se trouve hors de toute valeur. Valeur trouvée : « <value-of select="normalize-space((text()[normalize-space()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-09312714eb35" xml:lang="fr">Une zone non répétable est répétée. Valeur trouvée : « <value-of select="(*[contains(' 001 003 004 005 007 008 010 040 066 080 100 110 111 245 522 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/> ».</diagnostic>
    <diagnostic id="fr-d52c1dc60a0c" xml:lang="fr">100, 110 et 111 figurent en tout au plus une fois.</diagnostic>
    <diagnostic id="fr-e9e5557a56f7" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[true()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-79368d245fea" xml:lang="fr">L'étiquette d'une zone doit compter trois lettres ou chiffres, et ne pas être celle du guide. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-13e8f1c126a4" xml:lang="fr">Le format n'admet pas cette zone. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-57b2a7cb9c9e" xml:lang="fr">Cette étiquette est celle d'une zone de données. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-a57b93aedd75" xml:lang="fr">Cette étiquette est celle d'une zone de contrôle. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-c82c792585d0" xml:lang="fr">Chaque indicateur doit compter un caractère.</diagnostic>
    <diagnostic id="fr-3f8c5a68c918" xml:lang="fr">Une zone de données doit avoir une sous-zone.</diagnostic>
    <diagnostic id="fr-0c0317cb1a94" xml:lang="fr">Un code de sous-zone doit compter un caractère. Valeur trouvée : « <value-of select="(marc:subfield[not(string-length(@code) = 1)])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-710a72577cb5" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[not(self::marc:subfield)])[1])"/> ».</diagnostic>
    <diagnostic id="fr-5d711d1dee59" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((marc:subfield/*[true()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-7561a17b7b54" xml:lang="fr">LDR (Guide) admet : 24 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-44be96181b3b" xml:lang="fr">LDR/00-04 (Longueur de l'enregistrement) admet : cinq chiffres, ou des blancs hors ISO 2709. Valeur trouvée : « <value-of select="substring(., 1, 5)"/> ».</diagnostic>
    <diagnostic id="fr-35098aa3619b" xml:lang="fr">LDR/05 (Statut de la notice) admet : c, d ou n. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-eb0e9e10044c" xml:lang="fr">LDR/06 (Type de notice) admet : q. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cc6a360be53e" xml:lang="fr">LDR/07 (Genre de données) admet : n, o, p, q ou z. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-eabd85928b6f" xml:lang="fr">LDR/08 (Position de caractère non définie) admet : #. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ef28a9908d6c" xml:lang="fr">LDR/09 (Système de codage des caractères) admet : # ou a. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b05d09114797" xml:lang="fr">LDR/10 (Compte des indicateurs) admet : 2. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f861fb31f252" xml:lang="fr">LDR/11 (Compte des codes de sous-zones) admet : 2. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6c8f14471607" xml:lang="fr">LDR/12-16 (Adresse de base des données) admet : cinq chiffres, ou des blancs hors ISO 2709. Valeur trouvée : « <value-of select="substring(., 13, 5)"/> ».</diagnostic>
    <diagnostic id="fr-13b9dd98c349" xml:lang="fr">LDR/17-19 (Positions de caractère non définies) admet : #. Valeur trouvée : « <value-of select="substring(., 18, 3)"/> ».</diagnostic>
    <diagnostic id="fr-9a630e101692" xml:lang="fr">LDR/20 (Longueur du segment « longueur de la zone ») admet : 4. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7759d82dd1aa" xml:lang="fr">LDR/21 (Longueur du segment « position du premier caractère ») admet : 5. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ada23a4161a6" xml:lang="fr">LDR/22 (Longueur du segment défini par l'application) admet : 0. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-691c46e067f1" xml:lang="fr">LDR/23 (Non défini) admet : 0. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bb2072f2d9e6" xml:lang="fr">005 (Date et heure de la dernière transaction) admet : une date et une heure, aaaammjjhhmmss.f. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-e30484d87ab9" xml:lang="fr">007 (Zone fixe de description matérielle - Renseignements généraux) admet : 11 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-85e06afde728" xml:lang="fr">007/00 (Catégorie) admet : e. Valeur trouvée : « <value-of select="substring(., 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5f700bee31b5" xml:lang="fr">007/01 (Rampes d'accès) admet : a, b, c, d, e, n, u ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3949591b55aa" xml:lang="fr">007/02 (Portes) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2f4347a26380" xml:lang="fr">007/03 (Mobilier, équipement, présentoirs) admet : a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-96f18570deda" xml:lang="fr">007/04 (Toilettes) admet : a, b, c, d, e, n, u ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1fccffe3d6ad" xml:lang="fr">007/05 (Ascenseurs) admet : a, b, c, d, e, n, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c204aa54cdf7" xml:lang="fr">007/06 (Téléphones) admet : a, b, c, d, e, n, u ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ce1aa30ffb38" xml:lang="fr">007/07 (Feux d'urgence clignotants) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3fabf0ad56d8" xml:lang="fr">007/08 (Langue des signes) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-19c48ac45a16" xml:lang="fr">007/09 (Sous-titres et/ou surtitres) admet : a, b, c, d, n, u ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ac773cdb1915" xml:lang="fr">007/10 (Stationnement) admet : a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ff92886046c8" xml:lang="fr">008 (Éléments de données de longueur fixe - Renseignements généraux) admet : 15 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-3f26eda6fbb9" xml:lang="fr">008/00-05 (Date d'enregistrement au fichier) admet : une date, aammjj. Valeur trouvée : « <value-of select="substring(., 1, 6)"/> ».</diagnostic>
    <diagnostic id="fr-60cb3d97c3f8" xml:lang="fr">008/06 (Possibilités de bénévolat) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-34c0af6aabb1" xml:lang="fr">008/07 (Bénévoles fournis) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-42424e9988d3" xml:lang="fr">008/08 (Services de garde d'enfants) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a3fc727ebf31" xml:lang="fr">008/09 (Service de conférenciers) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dc065067c90d" xml:lang="fr">008/10 (Groupes d'entraide) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-02aa2efab95e" xml:lang="fr">008/11 (Salles de réunion et installations disponibles) admet : a, b, n, u ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6ff789ddd50d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le premier indicateur admet : <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind1"/> ».</diagnostic>
    <diagnostic id="fr-93b6ded1829a" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le second indicateur admet : <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind2"/> ».</diagnostic>
    <diagnostic id="fr-196a698f7399" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Un code de sous-zone n'est pas défini. Valeur trouvée : « <value-of select="(marc:subfield[not(contains(concat($codes, $link, $local-codes), @code))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-231464e27159" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[contains($unrepeatable, @code) and @code != $link][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-f066230e0add" xml:lang="fr"><value-of select="$tag"/> $a (Numéro de contrôle de la LC) admet : un préfixe en minuscules s'il y a lieu, une année et un numéro de série de six chiffres, sans trait d'union, comme 85000002 ou n2001050268. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or translate(substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1), ' ,./', '') = '' and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-2a05cbd4d7f3" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de liaison de zone et de séquence) admet : un numéro de liaison, puis le numéro de séquence et le type de liaison s'il y a lieu, comme 1\c ou 1.2\x. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '' or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0ad33d296fd4" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-31a1115be3e3" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-7aae9cf6ab14" xml:lang="fr"><value-of select="$tag"/> $6 (Liaison) admet : 880, un trait d'union et un numéro d'occurrence, comme 880-01. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-39732bcbfd0a" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-9088d6e7bf56" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-c002270ba949" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque l'on ne trouve pas de $b, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-a9f4a5d8ac20" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-0651f60aa136" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 7, $i est obligatoire.</diagnostic>
    <diagnostic id="fr-dcf191017188" xml:lang="fr"><value-of select="$tag"/> $c (Niveau de fiabilité) admet : un nombre de 0 à 1. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or translate(substring(., 2, 1), '.,', '') = '' and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1), '.,', '') = '' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-ee7796dee90f" xml:lang="fr"><value-of select="$tag"/> $d (Date de création) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d8a7958b15b3" xml:lang="fr"><value-of select="$tag"/> $x (Date de fin de la validité) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7d1a769778e8" xml:lang="fr">880 (Graphie alternative) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-867475b99d99" xml:lang="fr">880 $6 (Liaison) admet : une étiquette, un trait d'union et un numéro d'occurrence, puis l'écriture et l'orientation s'il y a lieu, comme 245-01 ou 245-01/(3/r. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1), '$()', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1ecace018ad0" xml:lang="fr">880 (Graphie alternative) : $6 est obligatoire.</diagnostic>
    <diagnostic id="fr-1846724a33d5" xml:lang="fr">880 $6 doit commencer par l'étiquette d'une zone de données, un trait d'union et un numéro. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and translate(substring(., 5, 1), '0123456789', '') = '' and string-length(.) &gt;= 5 and (contains(' 010 016 035 040 041 043 046 050 052 058 060 066 070 072 073 080 082 084 100 110 111 245 246 247 270 271 275 301 303 307 311 312 440 500 501 505 511 520 521 522 531 536 545 546 551 570 571 572 573 574 575 576 581 587 600 610 611 630 648 650 651 653 654 656 657 658 700 710 711 720 730 740 856 857 883 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(substring(., 1, 3) = 'LDR')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-aec8fe7da6c1" xml:lang="fr">La zone que désigne $6 est absente, ou ne renvoie pas à celle-ci par le même numéro. Valeur trouvée : « <value-of select="$link"/> ».</diagnostic>
    <diagnostic id="fr-7701a6f404ec" xml:lang="fr">La zone que désigne $6 est absente, ou ne renvoie pas à celle-ci par le même numéro. Valeur trouvée : « <value-of select="$link"/> ».</diagnostic>
  </diagnostics>
</schema>
