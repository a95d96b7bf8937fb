<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt" xml:lang="en">
  <title>MARC 21: MARC 21 Format for Bibliographic Data</title>
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>
  <p>Generated from schema/bibliographic by &quot;marcsmith generate&quot;. Do not edit.</p>
  <let name="left-brace" value="'{'"/>
  <let name="right-brace" value="'}'"/>
  <let name="local-indicators" value="'9'"/>
  <let name="local-codes" value="concat('9!&quot;#$%&amp;', &quot;'&quot;, '()*+,-./:;&lt;=&gt;?@[\]^_`', $left-brace, '|', $right-brace, '~')"/>
  <let name="ind1-by-tag" value="'
    §010= §
    §011= §
    §013= §
    §015= §
    §016= 7§
    §017= 012§
    §018= §
    §020= §
    §022= 01§
    §023=01§
    §024=0123478§
    §025= §
    §026= §
    §027= §
    §028=0123456§
    §030= §
    §031= §
    §032= §
    §033= 012§
    §034=0132§
    §035= §
    §036= §
    §037= 23§
    §038= §
    §040= §
    §041= 01§
    §042= §
    §043= §
    §044= §
    §045= 012§
    §046= 123§
    §047= §
    §048= 012§
    §050= 01§
    §051= §
    §052= 170§
    §055= 01§
    §060= 01§
    §061= §
    §066= §
    §070= 01§
    §071= §
    §072= §
    §074= §
    §080= 01§
    §082=017 2§
    §083=017§
    §084= §
    §085= §
    §086= 01§
    §088= §
    §100=0132§
    §110=012§
    §111=012§
    §130=0123456789 §
    §210=01 §
    §211=01§
    §212=01§
    §214=01§
    §222= 0123§
    §240=0123§
    §241=01§
    §242=01§
    §243=0123§
    §245=01§
    §246=0123§
    §247=01§
    §250= §
    §251= §
    §254= §
    §255= §
    §256= §
    §257= §
    §258= §
    §260= 2301§
    §261= §
    §262= §
    §263= §
    §264= 23§
    §265= §
    §270= 12§
    §300= §
    §301= §
    §302= §
    §303= §
    §304= §
    §305= §
    §306= §
    §307= 8§
    §308= §
    §310= §
    §315= §
    §321= §
    §334= §
    §335= §
    §336= §
    §337= §
    §338= §
    §340= §
    §341= 01§
    §342=01§
    §343= §
    §344= §
    §345= §
    §346= §
    §347= §
    §348= §
    §350= §
    §351= §
    §352= §
    §353= §
    §355=0123458§
    §357= §
    §361= 01§
    §362=01§
    §363= 01§
    §365= §
    §366= §
    §370= §
    §377= §
    §380= §
    §381= §
    §382= 0123§
    §383= 01§
    §384= 012§
    §385= §
    §386= §
    §387= §
    §388= 12§
    §400=0123§
    §410=012§
    §411=012§
    §440= §
    §490=01§
    §500= §
    §501= §
    §502= §
    §503= §
    §504= §
    §505=0128§
    §506= 01§
    §507= §
    §508= §
    §510=01234§
    §511=01 23§
    §512= §
    §513= §
    §514= §
    §515= §
    §516= 8§
    §517= 01§
    §518= §
    §520= 012348§
    §521= 012348§
    §522= 8§
    §523= §
    §524= 8§
    §525= §
    §526=08§
    §527= §
    §530= §
    §532=0128§
    §533= §
    §534= 01§
    §535=1203§
    §536= §
    §537= 8§
    §538= §
    §540= §
    §541= 01§
    §542= 01§
    §543= §
    §544= 01§
    §545= 01§
    §546= §
    §547= §
    §550= 01§
    §552= §
    §555= 08§
    §556= 8§
    §561= 01§
    §562= §
    §563= §
    §565= 08§
    §567= 8§
    §570= §
    §580= §
    §581= 8§
    §582= 8§
    §583= 01§
    §584= §
    §585= §
    §586= 8§
    §588= 01§
    §600=0132§
    §610=012§
    §611=012§
    §630=0123456789 §
    §647= §
    §648= 01§
    §650= 012§
    §651= §
    §652= §
    §653= 012§
    §654= 012§
    §655= 0§
    §656= §
    §657= §
    §658= §
    §662= §
    §688= §
    §700=0132§
    §705=0123§
    §710=012§
    §711=012§
    §715=012§
    §720= 12§
    §730=0123456789 §
    §740=0123456789 §
    §751= §
    §752= §
    §753= §
    §754= §
    §755= §
    §758= §
    §760=01§
    §762=01§
    §765=01§
    §767=01§
    §770=01§
    §772=01§
    §773=01§
    §774=01§
    §775=01§
    §776=01§
    §777=01§
    §780=01§
    §785=01§
    §786=01§
    §787=01§
    §788=01§
    §800=013§
    §810=012§
    §811=012§
    §830= §
    §840= §
    §841= §
    §842= §
    §843= §
    §844= §
    §845= §
    §850= §
    §851= §
    §852= 012345678§
    §853=0123§
    §854=0123§
    §855= §
    §856= 012347§
    §857= 147§
    §863= 345§
    §864= 345§
    §865= 45§
    §866= 345§
    §867= 345§
    §868= 345§
    §876= §
    §877= §
    §878= §
    §881= §
    §882= §
    §883= 012§
    §884= §
    §885= §
    §886=012§
    §887= §'"/>
  <let name="ind1-in-words-by-tag" value="'
    §010=#§
    §011=#§
    §013=#§
    §015=#§
    §016=#, 7§
    §017=#§
    §018=#§
    §020=#§
    §022=#, 0, 1§
    §023=0, 1§
    §024=0, 1, 2, 3, 4, 7, 8§
    §025=#§
    §026=#§
    §027=#§
    §028=0, 1, 2, 3, 4, 5, 6§
    §030=#§
    §031=#§
    §032=#§
    §033=#, 0, 1, 2§
    §034=0, 1, 3§
    §035=#§
    §036=#§
    §037=#, 2, 3§
    §038=#§
    §040=#§
    §041=#, 0, 1§
    §042=#§
    §043=#§
    §044=#§
    §045=#, 0, 1, 2§
    §046=#, 1, 2, 3§
    §047=#§
    §048=#§
    §050=#, 0, 1§
    §051=#§
    §052=#, 1, 7§
    §055=#, 0, 1§
    §060=#, 0, 1§
    §061=#§
    §066=#§
    §070=#, 0, 1§
    §071=#§
    §072=#§
    §074=#§
    §080=#, 0, 1§
    §082=0, 1, 7§
    §083=0, 1, 7§
    §084=#§
    §085=#§
    §086=#, 0, 1§
    §088=#§
    §100=0, 1, 3§
    §110=0, 1, 2§
    §111=0, 1, 2§
    §130=0-9§
    §210=0, 1§
    §211=0, 1§
    §212=0, 1§
    §214=0, 1§
    §222=#§
    §240=0, 1§
    §241=0, 1§
    §242=0, 1§
    §243=0, 1§
    §245=0, 1§
    §246=0, 1, 2, 3§
    §247=0, 1§
    §250=#§
    §251=#§
    §254=#§
    §255=#§
    §256=#§
    §257=#§
    §258=#§
    §260=#, 2, 3§
    §261=#§
    §262=#§
    §263=#§
    §264=#, 2, 3§
    §265=#§
    §270=#, 1, 2§
    §300=#§
    §301=#§
    §302=#§
    §303=#§
    §304=#§
    §305=#§
    §306=#§
    §307=#, 8§
    §308=#§
    §310=#§
    §315=#§
    §321=#§
    §334=#§
    §335=#§
    §336=#§
    §337=#§
    §338=#§
    §340=#§
    §341=#, 0, 1§
    §342=0, 1§
    §343=#§
    §344=#§
    §345=#§
    §346=#§
    §347=#§
    §348=#§
    §350=#§
    §351=#§
    §352=#§
    §353=#§
    §355=0, 1, 2, 3, 4, 5, 8§
    §357=#§
    §361=#, 0, 1§
    §362=0, 1§
    §363=#, 0, 1§
    §365=#§
    §366=#§
    §370=#§
    §377=#§
    §380=#§
    §381=#§
    §382=#, 0, 1, 2, 3§
    §383=#, 0, 1§
    §384=#, 0, 1, 2§
    §385=#§
    §386=#§
    §387=#§
    §388=#, 1, 2§
    §400=0, 1, 2, 3§
    §410=0, 1, 2§
    §411=0, 1, 2§
    §440=#§
    §490=0, 1§
    §500=#§
    §501=#§
    §502=#§
    §503=#§
    §504=#§
    §505=0, 1, 2, 8§
    §506=#, 0, 1§
    §507=#§
    §508=#§
    §510=0, 1, 2, 3, 4§
    §511=0, 1§
    §512=#§
    §513=#§
    §514=#§
    §515=#§
    §516=#, 8§
    §517=#, 0, 1§
    §518=#§
    §520=#, 0, 1, 2, 3, 4, 8§
    §521=#, 0, 1, 2, 3, 4, 8§
    §522=#, 8§
    §523=#§
    §524=#, 8§
    §525=#§
    §526=0, 8§
    §527=#§
    §530=#§
    §532=0, 1, 2, 8§
    §533=#§
    §534=#§
    §535=1, 2§
    §536=#§
    §537=#, 8§
    §538=#§
    §540=#§
    §541=#, 0, 1§
    §542=#, 0, 1§
    §543=#§
    §544=#, 0, 1§
    §545=#, 0, 1§
    §546=#§
    §547=#§
    §550=#§
    §552=#§
    §555=#, 0, 8§
    §556=#, 8§
    §561=#, 0, 1§
    §562=#§
    §563=#§
    §565=#, 0, 8§
    §567=#, 8§
    §570=#§
    §580=#§
    §581=#, 8§
    §582=#, 8§
    §583=#, 0, 1§
    §584=#§
    §585=#§
    §586=#, 8§
    §588=#, 0, 1§
    §600=0, 1, 3§
    §610=0, 1, 2§
    §611=0, 1, 2§
    §630=0-9§
    §647=#§
    §648=#§
    §650=#, 0, 1, 2§
    §651=#§
    §652=#§
    §653=#, 0, 1, 2§
    §654=#, 0, 1, 2§
    §655=#, 0§
    §656=#§
    §657=#§
    §658=#§
    §662=#§
    §688=#§
    §700=0, 1, 3§
    §705=0, 1, 2, 3§
    §710=0, 1, 2§
    §711=0, 1, 2§
    §715=0, 1, 2§
    §720=#, 1, 2§
    §730=0-9§
    §740=0, 1-9§
    §751=#§
    §752=#§
    §753=#§
    §754=#§
    §755=#§
    §758=#§
    §760=0, 1§
    §762=0, 1§
    §765=0, 1§
    §767=0, 1§
    §770=0, 1§
    §772=0, 1§
    §773=0, 1§
    §774=0, 1§
    §775=0, 1§
    §776=0, 1§
    §777=0, 1§
    §780=0, 1§
    §785=0, 1§
    §786=0, 1§
    §787=0, 1§
    §788=0, 1§
    §800=0, 1, 3§
    §810=0, 1, 2§
    §811=0, 1, 2§
    §830=#§
    §840=#§
    §841=#§
    §842=#§
    §843=#§
    §844=#§
    §845=#§
    §850=#§
    §851=#§
    §852=#, 0, 1, 2, 3, 4, 5, 6, 7, 8§
    §853=0, 1, 2, 3§
    §854=0, 1, 2, 3§
    §855=#§
    §856=#, 0, 1, 2, 3, 4, 7§
    §857=#, 1, 4, 7§
    §863=#, 3, 4, 5§
    §864=#, 3, 4, 5§
    §865=#, 4, 5§
    §866=#, 3, 4, 5§
    §867=#, 3, 4, 5§
    §868=#, 3, 4, 5§
    §876=#§
    §877=#§
    §878=#§
    §881=#§
    §882=#§
    §883=#, 0, 1, 2§
    §884=#§
    §885=#§
    §886=0, 1, 2§
    §887=#§'"/>
  <let name="ind2-by-tag" value="'
    §010= §
    §011= §
    §013= §
    §015= §
    §016= §
    §017= 8§
    §018= §
    §020= §
    §022= §
    §023= §
    §024= 01§
    §025= §
    §026= §
    §027= §
    §028=0123§
    §030= §
    §031= §
    §032= §
    §033= 012§
    §034= 01§
    §035= §
    §036= §
    §037= §
    §038= §
    §040= §
    §041= 7§
    §042= §
    §043= §
    §044= §
    §045= §
    §046= §
    §047= 7§
    §048= 7§
    §050=04 123§
    §051= 0123§
    §052= §
    §055=0123456789§
    §060=04 123§
    §061= 0123§
    §066= §
    §070= 0123§
    §071= 0123§
    §072=07 §
    §074= §
    §080= §
    §082= 04§
    §083= §
    §084= §
    §085= §
    §086= 012345§
    §088= §
    §100= 01§
    §110= 01§
    §111= 01§
    §130= 01§
    §210= 0§
    §211=0123456789§
    §212= §
    §214=0123456789§
    §222=0123456789§
    §240=0123456789§
    §241=0123456789§
    §242=0123456789§
    §243=0123456789§
    §245=0123456789§
    §246= 012345678§
    §247=01§
    §250= §
    §251= §
    §254= §
    §255= §
    §256= §
    §257= §
    §258= §
    §260= 01§
    §261= §
    §262= §
    §263= §
    §264=01234§
    §265= §
    §270= 07§
    §300= §
    §301= §
    §302= §
    §303= §
    §304= §
    §305= §
    §306= §
    §307= §
    §308= §
    §310= §
    §315= §
    §321= §
    §334= §
    §335= §
    §336= §
    §337= §
    §338= §
    §340= §
    §341= §
    §342=012345678§
    §343= §
    §344= §
    §345= §
    §346= §
    §347= §
    §348= §
    §350= §
    §351= §
    §352= §
    §353= §
    §355= §
    §357= §
    §361= §
    §362= §
    §363= 01§
    §365= §
    §366= §
    §370= §
    §377= 7§
    §380= §
    §381= §
    §382= 01§
    §383= §
    §384= §
    §385= §
    §386= §
    §387= §
    §388= §
    §400=01§
    §410=01§
    §411=01§
    §440=0123456789§
    §490= §
    §500= §
    §501= §
    §502= §
    §503= §
    §504= §
    §505= 0§
    §506= §
    §507= §
    §508= §
    §510= §
    §511= §
    §512= §
    §513= §
    §514= §
    §515= §
    §516= §
    §517= §
    §518= §
    §520= §
    §521= §
    §522= §
    §523= §
    §524= §
    §525= §
    §526= §
    §527= §
    §530= §
    §532= §
    §533= §
    §534= §
    §535= §
    §536= §
    §537= §
    §538= §
    §540= §
    §541= §
    §542= §
    §543= §
    §544= §
    §545= §
    §546= §
    §547= §
    §550= §
    §552= §
    §555= §
    §556= §
    §561= §
    §562= §
    §563= §
    §565= §
    §567= §
    §570= §
    §580= §
    §581= §
    §582= §
    §583= §
    §584= §
    §585= §
    §586= §
    §588= §
    §600=01234567§
    §610=01234567§
    §611=01234567§
    §630=01234567§
    §647=01234567§
    §648=01234567§
    §650=01234567§
    §651=01234567§
    §652= §
    §653= 0123456§
    §654= §
    §655=01234567§
    §656=7§
    §657=7§
    §658= §
    §662= §
    §688= 7§
    §700= 2013§
    §705=012§
    §710= 2013§
    §711= 2013§
    §715=012§
    §720= §
    §730= 2013§
    §740= 2013§
    §751= §
    §752= §
    §753= §
    §754= §
    §755= §
    §758= §
    §760= 8§
    §762= 8§
    §765= 8§
    §767= 8§
    §770= 8§
    §772= 081§
    §773= 8§
    §774= 80§
    §775= 8012§
    §776= 8§
    §777= 8012§
    §780=01234567§
    §785=012345678§
    §786= 8§
    §787= 8§
    §788= 8§
    §800= §
    §810= §
    §811= §
    §830=0123456789§
    §840=0123456789§
    §841= §
    §842= §
    §843= §
    §844= §
    §845= §
    §850= §
    §851= §
    §852= 012§
    §853=0123§
    §854=0123§
    §855= §
    §856= 012348§
    §857= 012348§
    §863= 01234§
    §864= 01234§
    §865= 13§
    §866=0127§
    §867=0127§
    §868=0127§
    §876= §
    §877= §
    §878= §
    §881= §
    §882= §
    §883= §
    §884= §
    §885= §
    §886= §
    §887= §'"/>
  <let name="ind2-in-words-by-tag" value="'
    §010=#§
    §011=#§
    §013=#§
    §015=#§
    §016=#§
    §017=#, 8§
    §018=#§
    §020=#§
    §022=#§
    §023=#§
    §024=#, 0, 1§
    §025=#§
    §026=#§
    §027=#§
    §028=0, 1, 2, 3§
    §030=#§
    §031=#§
    §032=#§
    §033=#, 0, 1, 2§
    §034=#, 0, 1§
    §035=#§
    §036=#§
    §037=#§
    §038=#§
    §040=#§
    §041=#, 7§
    §042=#§
    §043=#§
    §044=#§
    §045=#§
    §046=#§
    §047=#, 7§
    §048=#, 7§
    §050=0, 4§
    §051=#§
    §052=#§
    §055=0, 1, 2, 3, 4, 5, 6, 7, 8, 9§
    §060=0, 4§
    §061=#§
    §066=#§
    §070=#§
    §071=#§
    §072=0, 7§
    §074=#§
    §080=#§
    §082=#, 0, 4§
    §083=#§
    §084=#§
    §085=#§
    §086=#§
    §088=#§
    §100=#§
    §110=#§
    §111=#§
    §130=#§
    §210=#, 0§
    §211=0-9§
    §212=#§
    §214=0-9§
    §222=0, 1-9§
    §240=0-9§
    §241=0-9§
    §242=0, 1-9§
    §243=0-9§
    §245=0, 1-9§
    §246=#, 0, 1, 2, 3, 4, 5, 6, 7, 8§
    §247=0, 1§
    §250=#§
    §251=#§
    §254=#§
    §255=#§
    §256=#§
    §257=#§
    §258=#§
    §260=#§
    §261=#§
    §262=#§
    §263=#§
    §264=0, 1, 2, 3, 4§
    §265=#§
    §270=#, 0, 7§
    §300=#§
    §301=#§
    §302=#§
    §303=#§
    §304=#§
    §305=#§
    §306=#§
    §307=#§
    §308=#§
    §310=#§
    §315=#§
    §321=#§
    §334=#§
    §335=#§
    §336=#§
    §337=#§
    §338=#§
    §340=#§
    §341=#§
    §342=0, 1, 2, 3, 4, 5, 6, 7, 8§
    §343=#§
    §344=#§
    §345=#§
    §346=#§
    §347=#§
    §348=#§
    §350=#§
    §351=#§
    §352=#§
    §353=#§
    §355=#§
    §357=#§
    §361=#§
    §362=#§
    §363=#, 0, 1§
    §365=#§
    §366=#§
    §370=#§
    §377=#, 7§
    §380=#§
    §381=#§
    §382=#, 0, 1§
    §383=#§
    §384=#§
    §385=#§
    §386=#§
    §387=#§
    §388=#§
    §400=0, 1§
    §410=0, 1§
    §411=0, 1§
    §440=0, 1-9§
    §490=#§
    §500=#§
    §501=#§
    §502=#§
    §503=#§
    §504=#§
    §505=#, 0§
    §506=#§
    §507=#§
    §508=#§
    §510=#§
    §511=#§
    §512=#§
    §513=#§
    §514=#§
    §515=#§
    §516=#§
    §517=#§
    §518=#§
    §520=#§
    §521=#§
    §522=#§
    §523=#§
    §524=#§
    §525=#§
    §526=#§
    §527=#§
    §530=#§
    §532=#§
    §533=#§
    §534=#§
    §535=#§
    §536=#§
    §537=#§
    §538=#§
    §540=#§
    §541=#§
    §542=#§
    §543=#§
    §544=#§
    §545=#§
    §546=#§
    §547=#§
    §550=#§
    §552=#§
    §555=#§
    §556=#§
    §561=#§
    §562=#§
    §563=#§
    §565=#§
    §567=#§
    §570=#§
    §580=#§
    §581=#§
    §582=#§
    §583=#§
    §584=#§
    §585=#§
    §586=#§
    §588=#§
    §600=0, 1, 2, 3, 4, 5, 6, 7§
    §610=0, 1, 2, 3, 4, 5, 6, 7§
    §611=0, 1, 2, 3, 4, 5, 6, 7§
    §630=0, 1, 2, 3, 4, 5, 6, 7§
    §647=0, 1, 2, 3, 4, 5, 6, 7§
    §648=0, 1, 2, 3, 4, 5, 6, 7§
    §650=0, 1, 2, 3, 4, 5, 6, 7§
    §651=0, 1, 2, 3, 4, 5, 6, 7§
    §652=#§
    §653=#, 0, 1, 2, 3, 4, 5, 6§
    §654=#§
    §655=0, 1, 2, 3, 4, 5, 6, 7§
    §656=7§
    §657=7§
    §658=#§
    §662=#§
    §688=#, 7§
    §700=#, 2§
    §705=0, 1, 2§
    §710=#, 2§
    §711=#, 2§
    §715=0, 1, 2§
    §720=#§
    §730=#, 2§
    §740=#, 2§
    §751=#§
    §752=#§
    §753=#§
    §754=#§
    §755=#§
    §758=#§
    §760=#, 8§
    §762=#, 8§
    §765=#, 8§
    §767=#, 8§
    §770=#, 8§
    §772=#, 0, 8§
    §773=#, 8§
    §774=#, 8§
    §775=#, 8§
    §776=#, 8§
    §777=#, 8§
    §780=0, 1, 2, 3, 4, 5, 6, 7§
    §785=0, 1, 2, 3, 4, 5, 6, 7, 8§
    §786=#, 8§
    §787=#, 8§
    §788=#, 8§
    §800=#§
    §810=#§
    §811=#§
    §830=0, 1-9§
    §840=0-9§
    §841=#§
    §842=#§
    §843=#§
    §844=#§
    §845=#§
    §850=#§
    §851=#§
    §852=#, 0, 1, 2§
    §853=0, 1, 2, 3§
    §854=0, 1, 2, 3§
    §855=#§
    §856=#, 0, 1, 2, 3, 4, 8§
    §857=#, 0, 1, 2, 3, 4, 8§
    §863=#, 0, 1, 2, 3, 4§
    §864=#, 0, 1, 2, 3, 4§
    §865=#, 1, 3§
    §866=0, 1, 2, 7§
    §867=0, 1, 2, 7§
    §868=0, 1, 2, 7§
    §876=#§
    §877=#§
    §878=#§
    §881=#§
    §882=#§
    §883=#§
    §884=#§
    §885=#§
    §886=#§
    §887=#§'"/>
  <let name="codes-by-tag" value="'
    §010=abz8§
    §011=a§
    §013=abcdef68§
    §015=aqz268§
    §016=az28§
    §017=abdiz268§
    §018=a68§
    §020=abcqz68§
    §022=abclmyz01268§
    §023=ayz01268§
    §024=abcdqz268§
    §025=a8§
    §026=abcde2568§
    §027=aqz68§
    §028=abq68§
    §030=az68§
    §031=abcdegmnopqrstuyz268§
    §032=ab68§
    §033=abcp012368§
    §034=abcdefghjkmnprstxyz012368§
    §035=az68§
    §036=ab68§
    §037=abcfgn3568§
    §038=a68§
    §040=abcde68§
    §041=abcdefghijkmnpqrt23678§
    §042=a§
    §043=abc01268§
    §044=abc268§
    §045=abc68§
    §046=abcdejklmnopxz2368§
    §047=a28§
    §048=ab28§
    §050=abd01368§
    §051=abc8§
    §052=abcd01268§
    §055=ab01268§
    §060=ab0168§
    §061=abc8§
    §066=abc§
    §070=ab0168§
    §071=abc8§
    §072=ax268§
    §074=az8§
    §080=abx01268§
    §082=abmq012678§
    §083=acmqyz012678§
    §084=abq012678§
    §085=abcfrstuvwyz0168§
    §086=az01268§
    §088=az68§
    §100=abcdefgjklnpqtu0124678§
    §110=abcdefgklnptu0124678§
    §111=abcdefgjklnpqtu0124678§
    §130=adfghklmnoprst012678§
    §210=ab2678§
    §211=a6§
    §212=a6§
    §214=a6§
    §222=ab68§
    §240=adfghklmnoprs012678§
    §241=ah§
    §242=abcdehnpy68§
    §243=adfghklmnoprs68§
    §245=abcdefghknpsz678§
    §246=abcdefghinp5678§
    §247=abcdefghnpx678§
    §250=ab3678§
    §251=a012368§
    §254=a68§
    §255=abcdefg678§
    §256=a678§
    §257=a01268§
    §258=ab68§
    §260=abcdefgkl368§
    §261=abdef68§
    §262=abckl68§
    §263=a68§
    §264=abc3678§
    §265=a6§
    §270=abcdefghijklmnpqrz468§
    §300=abcdefgkmn3678§
    §301=abcdef§
    §302=a§
    §303=a§
    §304=a§
    §305=abcdefmn6§
    §306=a68§
    §307=ab68§
    §308=abcdef6§
    §310=ab01268§
    §315=ab6§
    §321=ab01268§
    §334=ab01268§
    §335=ab0123678§
    §336=ab0123678§
    §337=ab012368§
    §338=ab012368§
    §340=abcdefghijklmnopq012368§
    §341=abcde012368§
    §342=abcdefghijklmnopqrstuvw268§
    §343=abcdefghi68§
    §344=abcdefghij012368§
    §345=abcd012368§
    §346=ab012368§
    §347=abcdef012368§
    §348=abcd0123678§
    §350=ab6§
    §351=abc368§
    §352=abcdefgiq68§
    §353=ab012368§
    §355=abcdefghj68§
    §357=abcg68§
    §361=afklosuxyz0135678§
    §362=az68§
    §363=abcdefghijklmuvxz68§
    §365=abcdefghijkm268§
    §366=abcdefgjkm268§
    §370=cfgistuv01234678§
    §377=al0123678§
    §380=a0123678§
    §381=aiuv01234678§
    §382=abdenprstv0123678§
    §383=abcde23678§
    §384=a013678§
    §385=abmn0123678§
    §386=abimn01234678§
    §387=abcdefghijklm0123678§
    §388=a0123678§
    §400=abcdefgklnpqtuvx468§
    §410=abcdefgklnptuvx468§
    §411=abcdefgklnpqtuvx468§
    §440=ahnpvwx068§
    §490=alvxyz3678§
    §500=alxz35678§
    §501=a5678§
    §502=abcdgo678§
    §503=a6§
    §504=ab68§
    §505=agrtu678§
    §506=abcdefgqu0123568§
    §507=ab68§
    §508=a3678§
    §510=abcux3678§
    §511=a368§
    §512=a6§
    §513=ab68§
    §514=abcdefghijkmuz68§
    §515=az678§
    §516=a68§
    §517=abc§
    §518=adop0123678§
    §520=abcuz23678§
    §521=ab368§
    §522=a68§
    §523=ab6§
    §524=a2368§
    §525=az68§
    §526=abcdixz568§
    §527=a6§
    §530=abcduz368§
    §532=a368§
    §533=abcdefmny35678§
    §534=abcefklmnoptxz368§
    §535=abcdg368§
    §536=abcdefgh68§
    §537=a6§
    §538=aiu3568§
    §540=abcdfgqu0123568§
    §541=abcdefhno3568§
    §542=abcdefghijklmnopqrsu368§
    §543=a6§
    §544=abcden368§
    §545=abu68§
    §546=abz3678§
    §547=az68§
    §550=az678§
    §552=abcdefghijklmnopuz68§
    §555=abcdu3678§
    §556=az68§
    §561=abu3568§
    §562=abcde3568§
    §563=au3568§
    §565=abcde368§
    §567=ab01268§
    §570=az6§
    §580=az568§
    §581=az368§
    §582=a6§
    §583=abcdefhijklnouxz235678§
    §584=ab3568§
    §585=a3568§
    §586=a368§
    §588=a568§
    §600=abcdefghjklmnopqrstuvxyz01234678§
    §610=abcdefghklmnoprstuvxyz01234678§
    §611=abcdefghjklnpqstuvxyz01234678§
    §630=adefghklmnoprstvxyz01234678§
    §647=acdegvxyz0123468§
    §648=aevxyz01234678§
    §650=abcdegvxyz01234678§
    §651=abegvxyz01234678§
    §652=axyz§
    §653=a015678§
    §654=abcevyz0123468§
    §655=abcvxyz01235678§
    §656=akvxyz012368§
    §657=avxyz012368§
    §658=abcd01268§
    §662=abcdefgh012468§
    §688=aeg0123468§
    §700=abcdefghijklmnopqrstux012345678§
    §705=abcdefghklmnoprst§
    §710=abcdefghiklmnoprstux012345678§
    §711=abcdefghijklnpqstux012345678§
    §715=abefghklmnoprstu§
    §720=ae0145678§
    §730=adfghiklmnoprstx012345678§
    §740=ahnp568§
    §751=aeg01234678§
    §752=abcdefgh012468§
    §753=abc01268§
    §754=acdxz01268§
    §755=axyz2368§
    §758=ai01234568§
    §760=abcdghilmnoqstwxy4678§
    §762=abcdghilmnoqstwxy4678§
    §765=abcdghiklmnoqrstuwxyz4678§
    §767=abcdghiklmnoqrstuwxyz4678§
    §770=abcdghiklmnoqrstuwxyz4678§
    §772=abcdghiklmnoqrstuwxyz4678§
    §773=abdghiklmnopqrstuwxyz345678§
    §774=abcdghiklmnorstuwxyz45678§
    §775=abcdefghiklmnoqrstuwxyz4678§
    §776=abcdghiklmnoqrstuwxyz4678§
    §777=abcdghiklmnoqrstuwxyz4678§
    §780=abcdghiklmnoqrstuwxyz4678§
    §785=abcdghiklmnoqrstuwxyz4678§
    §786=abcdghijklmnoprstuvwxyz4678§
    §787=abcdghiklmnorstuwxyz45678§
    §788=abdeilnstwx4568§
    §800=abcdefghjklmnopqrstuvwxy012345678§
    §810=abcdefghklmnoprstuvwxy012345678§
    §811=acdefghjklnpqstuvwxy012345678§
    §830=adfghklmnoprstvwxy01235678§
    §840=ahv§
    §841=abe§
    §842=a68§
    §843=abcdefmn35678§
    §844=a68§
    §845=abcdfgqu0123568§
    §850=abde8§
    §851=abcdefg36§
    §852=abcdefghijklmnpqstuxz2368§
    §853=abcdefghijklmnoptuvwxyz2368§
    §854=abcdefghijklmnoptuvwxyz2368§
    §855=abcdefghijklmnoptuvwxyz2368§
    §856=abcdefghijklmnopqrstuvwxyz23678§
    §857=bcdefghlmnqrstuxyz235678§
    §863=abcdefghijklmnopqstwxz68§
    §864=abcdefghijklmnopqstwxz68§
    §865=abcdefghijklmnopqstvwxz68§
    §866=axz268§
    §867=axz268§
    §868=axz268§
    §876=abcdehjlprtxz368§
    §877=abcdehjlprtxz368§
    §878=abcdehjlprtxz368§
    §881=abcdefghijklmn368§
    §882=aiw68§
    §883=acdquwx018§
    §884=agkqu§
    §885=abcdwxz0125§
    §886=abcdefghijklmnopqrstuvwxyz0123456789§
    §887=a2§'"/>
  <let name="unrepeatable-by-tag" value="'
    §010=a§
    §013=abc6§
    §015=26§
    §016=a2§
    §017=bdi26§
    §018=a6§
    §020=ac6§
    §022=al026§
    §023=a026§
    §024=acd26§
    §026=abce26§
    §027=a6§
    §028=ab6§
    §030=a6§
    §031=abcegmnopr26§
    §032=ab6§
    §033=36§
    §034=adefgjkmnprxyz236§
    §035=a6§
    §036=ab6§
    §037=ab36§
    §038=a6§
    §040=abc6§
    §041=236§
    §043=6§
    §044=6§
    §045=6§
    §046=abcdejklmnop236§
    §047=2§
    §048=2§
    §050=b36§
    §051=abc§
    §052=a26§
    §055=ab26§
    §060=b6§
    §061=bc§
    §066=ab§
    §070=b6§
    §071=b§
    §072=a26§
    §074=a§
    §080=ab26§
    §082=bmq26§
    §083=mq26§
    §084=bq26§
    §085=6§
    §086=a26§
    §088=a6§
    §100=abdflqtu26§
    §110=afltu26§
    §111=aflqtu26§
    §130=afhlort26§
    §210=ab6§
    §211=a6§
    §212=a6§
    §214=a6§
    §222=ab6§
    §240=afhlor26§
    §241=ah§
    §242=abchy6§
    §243=afhlor6§
    §245=abcfghsz6§
    §246=abfhi56§
    §247=abfhx6§
    §250=ab36§
    §251=236§
    §254=a6§
    §255=abcdefg6§
    §256=a6§
    §257=26§
    §258=ab6§
    §260=d36§
    §261=6§
    §262=abckl6§
    §263=a6§
    §264=36§
    §265=6§
    §270=bcdefghi6§
    §300=be36§
    §301=abcdef§
    §302=a§
    §303=a§
    §304=a§
    §305=abcdefmn6§
    §306=6§
    §307=ab6§
    §308=abcdef6§
    §310=ab026§
    §315=6§
    §321=ab026§
    §334=ab26§
    §335=ab236§
    §336=236§
    §337=236§
    §338=236§
    §340=236§
    §341=a236§
    §342=abcdghijklmnopqrstuvw26§
    §343=abcdefghi6§
    §344=236§
    §345=236§
    §346=236§
    §347=236§
    §348=236§
    §350=6§
    §351=c36§
    §352=adefgiq6§
    §353=236§
    §355=adefgh6§
    §357=a6§
    §361=aklsy356§
    §362=az6§
    §363=abcdefghijklmuv68§
    §365=abcdefghijkm26§
    §366=abcdefgjkm26§
    §370=st236§
    §377=236§
    §380=236§
    §381=236§
    §382=rst236§
    §383=de236§
    §384=a36§
    §385=mn236§
    §386=mn236§
    §387=236§
    §388=236§
    §400=abdfglqtuvx6§
    §410=acfgltuvx6§
    §411=acdfglqtuvx6§
    §440=avx6§
    §490=l36§
    §500=a356§
    §501=a56§
    §502=abcd6§
    §503=a6§
    §504=ab6§
    §505=a6§
    §506=aq2356§
    §507=ab6§
    §508=a36§
    §510=abcx36§
    §511=a36§
    §512=a6§
    §513=ab6§
    §514=adefim6§
    §515=az6§
    §516=a6§
    §517=a§
    §518=a36§
    §520=abcz236§
    §521=b36§
    §522=a6§
    §523=ab6§
    §524=a236§
    §525=az6§
    §526=abcdi56§
    §527=a6§
    §530=abcdz36§
    §532=a36§
    §533=ade3567§
    §534=abcelmpt36§
    §535=ag36§
    §536=a6§
    §537=a6§
    §538=ai36§
    §540=abcdq2356§
    §541=abcdefh356§
    §542=abcgijlmoqrs36§
    §543=a6§
    §544=36§
    §545=ab6§
    §546=az36§
    §547=az6§
    §550=az6§
    §552=abcdghijklmn6§
    §555=acd36§
    §556=a6§
    §561=ab356§
    §562=356§
    §563=a356§
    §565=a36§
    §567=a26§
    §570=az6§
    §580=az56§
    §581=a36§
    §582=a6§
    §583=a2356§
    §584=356§
    §585=a356§
    §586=a36§
    §588=a56§
    §600=abdfhloqrtu236§
    §610=afhlortu236§
    §611=afhlqtu236§
    §630=afhlort236§
    §647=ad236§
    §648=a236§
    §650=abcd236§
    §651=a236§
    §652=a§
    §653=56§
    §654=236§
    §655=a2356§
    §656=ak236§
    §657=a236§
    §658=acd26§
    §662=bd26§
    §688=a236§
    §700=abdfhloqrtux2356§
    §705=abdfhlorst§
    §710=afhlortux2356§
    §711=afhlqtux2356§
    §715=afhlorstu§
    §720=a56§
    §730=afhlortx2356§
    §740=ah56§
    §751=a236§
    §752=bd26§
    §753=abc26§
    §754=26§
    §755=a236§
    §758=a2356§
    §760=abcdhmqstxy67§
    §762=abcdhmqstxy67§
    §765=abcdhmqstuxy67§
    §767=abcdhmqstuxy67§
    §770=abcdhmqstuxy67§
    §772=abcdhmqstuxy67§
    §773=abdhmpqstuxy3567§
    §774=abcdhmstuxy567§
    §775=abcdefhmqstuxy67§
    §776=abcdhmqstuxy67§
    §777=abcdhmqstuxy67§
    §780=abcdhmqstuxy67§
    §785=abcdhmqstuxy67§
    §786=abcdhjmpstuvxy67§
    §787=abcdhmstuxy567§
    §788=abdestx56§
    §800=abdfhloqrtuvx2367§
    §810=afhlortuvx2367§
    §811=afhlqtuvx2367§
    §830=afhlortvx2367§
    §840=ahv§
    §841=abe§
    §842=a6§
    §843=ade3567§
    §844=a6§
    §845=abcdq2356§
    §850=bde§
    §851=abcdefg36§
    §852=ahjlnpqt2368§
    §853=abcdefghijklmnptwx368§
    §854=abcdefghijklmnptwx368§
    §855=abcdefghijklmnptwx368§
    §856=jkop2367§
    §857=bcdf23567§
    §863=abcdefghijklmnpqtw68§
    §864=abcdefghijklmnpqtw68§
    §865=abcdefghijklmnpqtw68§
    §866=a26§
    §867=a26§
    §868=a26§
    §876=at368§
    §877=at368§
    §878=at368§
    §881=36§
    §882=6§
    §883=acdqux§
    §884=agkq§
    §885=abcd25§
    §887=a2§'"/>
  <let name="label-en-by-tag" value="'
    §010=Library of Congress control number§
    §011=Linking Library of Congress control number§
    §013=Patent control information§
    §015=National bibliography number§
    §016=National bibliographic agency control number§
    §017=Copyright or legal deposit number§
    §018=Copyright article-fee code§
    §020=International Standard Book Number§
    §022=International Standard Serial Number§
    §023=Cluster ISSN§
    §024=Other standard identifier§
    §025=Overseas acquisition number§
    §026=Fingerprint identifier§
    §027=Standard Technical Report Number§
    §028=Publisher or distributor number§
    §030=CODEN designation§
    §031=Musical incipits information§
    §032=Postal registration number§
    §033=Date/time and place of an event§
    §034=Coded cartographic mathematical data§
    §035=System control number§
    §036=Original study number for computer data files§
    §037=Source of acquisition§
    §038=Record content licensor§
    §040=Cataloging source§
    §041=Language code§
    §042=Authentication code§
    §043=Geographic area code§
    §044=Country of publishing/producing entity code§
    §045=Time period of content§
    §046=Special coded dates§
    §047=Form of musical composition code§
    §048=Number of musical instruments or voices code§
    §050=Library of Congress call number§
    §051=Library of Congress copy, issue, offprint statement§
    §052=Geographic classification§
    §055=Classification numbers assigned in Canada§
    §060=National Library of Medicine call number§
    §061=National Library of Medicine copy statement§
    §066=Character sets present§
    §070=National Agricultural Library call number§
    §071=National Agricultural Library copy statement§
    §072=Subject category code§
    §074=GPO item number§
    §080=Universal Decimal Classification number§
    §082=Dewey Decimal Classification number§
    §083=Additional Dewey Decimal Classification number§
    §084=Other classification number§
    §085=Synthesized classification number components§
    §086=Government document classification number§
    §087=Report number§
    §088=Report number§
    §100=Main entry - Personal name§
    §110=Main entry - Corporate name§
    §111=Main entry - Meeting name§
    §130=Main entry - Uniform title§
    §210=Abbreviated title§
    §211=Acronym or shortened title§
    §212=Variant access title§
    §214=Augmented title§
    §222=Key title§
    §240=Uniform title§
    §241=Romanized title§
    §242=Translation of title by cataloging agency§
    §243=Collective uniform title§
    §245=Title statement§
    §246=Varying form of title§
    §247=Former title§
    §250=Edition statement§
    §251=Version information§
    §254=Musical presentation statement§
    §255=Cartographic mathematical data§
    §256=Computer file characteristics§
    §257=Country of producing entity§
    §258=Philatelic issue data§
    §260=Publication, distribution, etc. (imprint)§
    §261=Imprint statement for films (pre-AACR 1 revised)§
    §262=Imprint statement for sound recordings (pre-AACR 1)§
    §263=Projected publication date§
    §264=Production, publication, distribution, manufacture, and copyright notice§
    §265=Source for acquisition/subscription address§
    §270=Address§
    §300=Physical description§
    §301=Physical description for films (pre-AACR 2)§
    §302=Page or item count§
    §303=Unit count§
    §304=Linear footage§
    §305=Physical description for sound recordings (pre-AACR 2)§
    §306=Playing time§
    §307=Hours, etc.§
    §308=Physical description for films (archival)§
    §310=Current publication frequency§
    §315=Frequency§
    §321=Former publication frequency§
    §334=Mode of issuance§
    §335=Extension plan§
    §336=Content type§
    §337=Media type§
    §338=Carrier type§
    §340=Physical medium§
    §341=Accessibility content§
    §342=Geospatial reference data§
    §343=Planar coordinate data§
    §344=Sound characteristics§
    §345=Moving image characteristics§
    §346=Video characteristics§
    §347=Digital file characteristics§
    §348=Notated music characteristics§
    §350=Price§
    §351=Organization and arrangement of materials§
    §352=Digital graphic representation§
    §353=Supplementary content characteristics§
    §355=Security classification control§
    §357=Originator dissemination control§
    §361=Structured ownership and custodial history§
    §362=Dates of publication and/or sequential designation§
    §363=Normalized date and sequential designation§
    §365=Trade price§
    §366=Trade availability information§
    §370=Associated place§
    §377=Associated language§
    §380=Form of work§
    §381=Other distinguishing characteristics of work or expression§
    §382=Medium of performance§
    §383=Numeric designation of musical work or expression§
    §384=Key§
    §385=Audience characteristics§
    §386=Creator/contributor characteristics§
    §387=Representative expression characteristics§
    §388=Time period of creation§
    §400=Series statement/added entry - Personal name§
    §410=Series statement/added entry - Corporate name§
    §411=Series statement/added entry - Meeting name§
    §440=Series statement/added entry - Title§
    §490=Series statement§
    §500=General note§
    §501=With note§
    §502=Dissertation note§
    §503=Bibliographic history note§
    §504=Bibliography, etc. note§
    §505=Formatted contents note§
    §506=Restrictions on access note§
    §507=Scale note for visual materials§
    §508=Creation/production credits note§
    §510=Citation/references note§
    §511=Participant or performer note§
    §512=Earlier or later volumes separately cataloged note§
    §513=Type of report and period covered note§
    §514=Data quality note§
    §515=Numbering peculiarities note§
    §516=Type of computer file or data note§
    §517=Categories of films note (archival)§
    §518=Date/time and place of an event note§
    §520=Summary, etc.§
    §521=Target audience note§
    §522=Geographic coverage note§
    §523=Time period of content note§
    §524=Preferred citation of described materials note§
    §525=Supplement note§
    §526=Study program information note§
    §527=Censorship note§
    §530=Additional physical form available note§
    §532=Accessibility note§
    §533=Reproduction note§
    §534=Original version note§
    §535=Location of originals/duplicates note§
    §536=Funding information note§
    §537=Source of data note§
    §538=System details note§
    §540=Terms governing use and reproduction note§
    §541=Immediate source of acquisition note§
    §542=Information relating to copyright status§
    §543=Solicitation information note§
    §544=Location of other archival materials note§
    §545=Biographical or historical data§
    §546=Language note§
    §547=Former title complexity note§
    §550=Issuing body note§
    §552=Entity and attribute information note§
    §555=Cumulative index/finding aids note§
    §556=Information about documentation note§
    §561=Ownership and custodial history§
    §562=Copy and version identification note§
    §563=Binding information§
    §565=Case file characteristics note§
    §567=Methodology note§
    §570=Editor note§
    §580=Linking entry complexity note§
    §581=Publications about described materials note§
    §582=Related computer files note§
    §583=Action note§
    §584=Accumulation and frequency of use note§
    §585=Exhibitions note§
    §586=Awards note§
    §588=Source of description note§
    §600=Subject added entry - Personal name§
    §610=Subject added entry - Corporate name§
    §611=Subject added entry - Meeting name§
    §630=Subject added entry - Uniform title§
    §647=Subject added entry - Named event§
    §648=Subject added entry - Chronological term§
    §650=Subject added entry - Topical term§
    §651=Subject added entry - Geographic name§
    §652=Subject added entry - Reversed geographic§
    §653=Index term - Uncontrolled§
    §654=Subject added entry - Faceted topical terms§
    §655=Index term - Genre/form§
    §656=Index term - Occupation§
    §657=Index term - Function§
    §658=Index term - Curriculum objective§
    §662=Subject added entry - Hierarchical place name§
    §680=PRECIS descriptor string§
    §681=PRECIS subject indicator number (SIN)§
    §683=PRECIS reference indicator number (RIN)§
    §688=Subject added entry - Type of entity unspecified§
    §700=Added entry - Personal name§
    §705=Added entry - Personal name (performer)§
    §710=Added entry - Corporate name§
    §711=Added entry - Meeting name§
    §715=Added entry - Corporate name (performing group)§
    §720=Added entry - Uncontrolled name§
    §730=Added entry - Uniform title§
    §740=Added entry - Uncontrolled related/analytical title§
    §751=Added entry - Geographic name§
    §752=Added entry - Hierarchical place name§
    §753=System details access to computer files§
    §754=Added entry - Taxonomic identification§
    §755=Added entry - Physical characteristics§
    §758=Resource identifier§
    §760=Main series entry§
    §762=Subseries entry§
    §765=Original language entry§
    §767=Translation entry§
    §770=Supplement/special issue entry§
    §772=Supplement parent entry§
    §773=Host item entry§
    §774=Constituent unit entry§
    §775=Other edition entry§
    §776=Additional physical form entry§
    §777=Issued with entry§
    §780=Preceding entry§
    §785=Succeeding entry§
    §786=Data source entry§
    §787=Other relationship entry§
    §788=Parallel description in another language of cataloging§
    §800=Series added entry - Personal name§
    §810=Series added entry - Corporate name§
    §811=Series added entry - Meeting name§
    §830=Series added entry - Uniform title§
    §840=Series added entry - Title§
    §841=Holdings coded data values§
    §842=Textual physical form designator§
    §843=Reproduction note§
    §844=Name of unit§
    §845=Terms governing use and reproduction note§
    §850=Holding institution§
    §851=Location§
    §852=Location§
    §853=Captions and pattern - Basic bibliographic unit§
    §854=Captions and pattern - Supplementary material§
    §855=Captions and pattern - Indexes§
    §856=Electronic location and access§
    §857=Electronic archive location and access§
    §863=Enumeration and chronology - Basic bibliographic unit§
    §864=Enumeration and chronology - Supplementary material§
    §865=Enumeration and chronology - Indexes§
    §866=Textual holdings - Basic bibliographic unit§
    §867=Textual holdings - Supplementary material§
    §868=Textual holdings - Indexes§
    §870=Variant personal name§
    §871=Variant corporate name§
    §872=Variant conference or meeting name§
    §873=Variant uniform title heading§
    §876=Item information - Basic bibliographic unit§
    §877=Item information - Supplementary material§
    §878=Item information - Indexes§
    §881=Manifestation statements§
    §882=Replacement record information§
    §883=Metadata provenance§
    §884=Description conversion information§
    §885=Matching information§
    §886=Foreign MARC information field§
    §887=Non-MARC information field§'"/>
  <let name="label-fr-by-tag" value="&quot;
    §010=Numéro de contrôle de la Library of Congress§
    §011=Numéro de contrôle de liaison de la Library of Congress§
    §013=Données de contrôle des brevets§
    §015=Numéro de bibliographie nationale§
    §016=Numéro de contrôle de l'agence bibliographique nationale§
    §017=Numéro de droit d'auteur ou de dépôt légal§
    §018=Code pour les frais de droit d'auteur d'un article§
    §020=Numéro international normalisé des livres§
    §022=Numéro international normalisé des publications en série§
    §023=ISSN de regroupement§
    §024=Autre identificateur normalisé§
    §025=Numéro d'acquisition étrangère§
    §026=Identificateur d'empreintes§
    §027=Numéro normalisé de rapport technique§
    §028=Numéro d'éditeur ou de distributeur§
    §030=Désignation CODEN§
    §031=Information relative aux incipits musicaux§
    §032=Numéro d'enregistrement postal§
    §033=Date/heure et lieu d'un événement§
    §034=Données mathématiques codées sur les documents cartographiques§
    §035=Numéro de contrôle de système§
    §036=Numéro original d'étude pour les données informatiques§
    §037=Source d'acquisition§
    §038=Concédant de licence liée au contenu de la notice§
    §040=Source du catalogage§
    §041=Code de langue§
    §042=Code d'authenticité§
    §043=Code d'aire géographique§
    §044=Code du pays de publication ou de production§
    §045=Période de temps associée au contenu§
    §046=Dates spéciales codées§
    §047=Code de forme musicale§
    §048=Code relatif au nombre d'instruments et de voix§
    §050=Cote de la Library of Congress§
    §051=Mention d'exemplaire, de fascicule, de tiré à part de la Library of Congress§
    §052=Classification géographique§
    §055=Indices de classification attribués au Canada§
    §060=Cote de la National Library of Medicine (NLM)§
    §061=Mention d'exemplaire de la National Library of Medicine§
    §066=Jeux de caractères présents§
    §070=Cote de la National Agricultural Library (NAL)§
    §071=Mention d'exemplaire de la National Agricultural Library§
    §072=Code de catégorie de sujets§
    §074=Numéro de document GPO§
    §080=Indice de la Classification décimale universelle§
    §082=Indice de la Classification décimale Dewey (CDD)§
    §083=Indice supplémentaire de la Classification décimale Dewey§
    §084=Autre indice de classification§
    §085=Composantes d'indice de classification synthétisé§
    §086=Indice de classification du document officiel§
    §087=Numéro de rapport§
    §088=Numéro de rapport§
    §100=Vedette principale - Nom de personne§
    §110=Vedette principale - Nom de collectivité§
    §111=Vedette principale - Nom de réunion§
    §130=Vedette principale - Titre uniforme§
    §210=Titre abrégé§
    §211=Acronyme ou titre abrégé§
    §212=Variante du titre§
    §214=Titre augmenté§
    §222=Titre-clé§
    §240=Titre uniforme§
    §241=Titre en caractères latins§
    §242=Traduction du titre par l'organisme de catalogage§
    §243=Titre uniforme collectif§
    §245=Mention du titre§
    §246=Variante du titre§
    §247=Ancien titre§
    §250=Mention d'édition§
    §251=Information sur la version§
    §254=Mention de la représentation de l'imprimé musical§
    §255=Données mathématiques sur les documents cartographiques§
    §256=Caractéristiques du fichier d'ordinateur§
    §257=Pays de l'agence de production§
    §258=Données relatives à l'émission de matériel philatélique§
    §260=Publication, diffusion, etc. (adresse bibliographique)§
    §261=Mention d'adresse bibliographique de films (avant les RCAA 1 révisées)§
    §262=Mention d'adresse bibliographique d'enregistrements sonores (avant les RCAA 1)§
    §263=Date de publication anticipée§
    §264=Production, publication, diffusion, distribution, fabrication et avis de droit d'auteur§
    §265=Source d'acquisition/Adresse d'abonnement§
    §270=Adresse§
    §300=Description matérielle§
    §301=Description matérielle des films (pré-RCAA 2)§
    §302=Nombre de pages ou de pièces§
    §303=Nombre d'unités§
    §304=Métrage linéaire§
    §305=Description matérielle pour les enregistrements sonores (pré-RCAA 2)§
    §306=Durée d'exécution§
    §307=Heures, etc.§
    §308=Description matérielle des films (archives)§
    §310=Périodicité courante de la publication§
    §315=Périodicité§
    §321=Périodicité antérieure de la publication§
    §334=Mode de parution§
    §335=Plan d'extension§
    §336=Type de contenu§
    §337=Type de média§
    §338=Type de support§
    §340=Support matériel§
    §341=Contenu d'accessibilité§
    §342=Données de références géospatiales§
    §343=Données de coordonnées planes§
    §344=Caractéristiques sonores§
    §345=Caractéristiques d'images en mouvement§
    §346=Caractéristiques vidéo§
    §347=Caractéristiques de fichier numérique§
    §348=Caractéristiques de la musique notée§
    §350=Prix§
    §351=Arrangement et classement du matériel§
    §352=Représentation graphique numérique§
    §353=Caractéristiques du matériel supplémentaire§
    §355=Contrôle de la classification de sécurité§
    §357=Contrôle de la diffusion par l'émetteur§
    §361=Renseignements en format structuré sur la propriété et historique de la conservation§
    §362=Dates de publication et/ou indication séquentielle§
    §363=Date normalisée et désignation d'ordre séquentiel§
    §365=Prix du commerce§
    §366=Renseignements sur la disponibilité dans le commerce§
    §370=Lieu associé§
    §377=Langue associée§
    §380=Forme de l'œuvre§
    §381=Autres caractéristiques distinctives de l'œuvre ou de l'expression§
    §382=Médium d'exécution§
    §383=Désignation numérique d'une œuvre ou d'une expression musicale§
    §384=Tonalité§
    §385=Caractéristiques du public cible§
    §386=Caractéristiques du créateur ou du collaborateur§
    §387=Caractéristiques de l'expression représentative§
    §388=Période associée à la création§
    §400=Mention de collection/vedette secondaire - Nom de personne§
    §410=Mention de collection/vedette secondaire - Nom de collectivité§
    §411=Mention de collection/vedette secondaire - Nom de réunion§
    §440=Mention de collection/vedette secondaire de titre§
    §490=Mention de collection§
    §500=Note générale§
    §501=Note « Avec »§
    §502=Note de thèse§
    §503=Note de genèse du document§
    §504=Note de bibliographie, etc.§
    §505=Note de dépouillement structurée§
    §506=Note sur les limites à la consultation§
    §507=Note sur l'échelle des documents visuels§
    §508=Note de générique sur la production ou la création§
    §510=Note de citation ou de référence§
    §511=Note sur les participants ou les interprètes§
    §512=Note sur les volumes antérieurs ou postérieurs catalogués séparément§
    §513=Note sur le genre de rapport et la période de couverture§
    §514=Note sur la qualité des données§
    §515=Note sur les particularités de la numérotation§
    §516=Note sur le genre de fichier d'ordinateur ou de données§
    §517=Catégories de films dans les collections d'archives§
    §518=Note sur la date, l'heure et le lieu d'un événement§
    §520=Résumé, etc.§
    §521=Note sur le public cible§
    §522=Note sur la représentation géographique§
    §523=Note sur la période couverte par le contenu§
    §524=Note sur la citation privilégiée des documents décrits§
    §525=Note de supplément§
    §526=Note d'information sur le programme d'études§
    §527=Note de censure§
    §530=Note sur les autres formats physiques disponibles§
    §532=Note sur l'accessibilité§
    §533=Note de reproduction§
    §534=Note de version originale§
    §535=Note sur la localisation des originaux, des doubles§
    §536=Note sur le financement§
    §537=Note sur la source des données§
    §538=Note sur les particularités du système§
    §540=Note sur les modalités d'utilisation et de reproduction§
    §541=Note sur la source immédiate d'acquisition§
    §542=Information concernant le statut du droit d'auteur§
    §543=Note de renseignements sollicités§
    §544=Note sur l'emplacement d'autres documents d'archives§
    §545=Données biographiques ou historiques§
    §546=Note sur les langues§
    §547=Note explicative du titre antérieur§
    §550=Note sur les organismes de publication§
    §552=Note d'information sur l'entité et l'attribut§
    §555=Note d'index cumulatif ou d'instruments de recherche§
    §556=Note des données concernant la documentation§
    §561=Propriété et historique de la conservation§
    §562=Note d'identification des copies et des versions§
    §563=Renseignements au sujet de la reliure§
    §565=Note sur les caractéristiques du dossier de documentation§
    §567=Note sur la méthodologie§
    §570=Note sur l'éditeur intellectuel§
    §580=Note de liaison complexe des vedettes§
    §581=Note de publications sur les documents décrits§
    §582=Note sur les fichiers d'ordinateur connexes§
    §583=Note sur les mesures prises§
    §584=Note sur l'accroissement et la fréquence d'utilisation§
    §585=Note sur les expositions§
    §586=Note sur les prix décernés§
    §588=Note sur la source de la description§
    §600=Vedette-matière - Nom de personne§
    §610=Vedette-matière - Nom de collectivité§
    §611=Vedette-matière - Nom de réunion§
    §630=Vedette-matière - Titre uniforme§
    §647=Vedette-matière - Événement nommé§
    §648=Vedette-matière - Terme chronologique§
    §650=Vedette-matière - Nom commun§
    §651=Vedette-matière - Nom géographique§
    §652=Vedette-matière - Nom géographique inversé§
    §653=Terme d'indexation - Vedette non contrôlée§
    §654=Vedette-matière - Termes à facettes§
    §655=Terme d'indexation - Genre ou forme§
    §656=Terme d'indexation - Profession§
    §657=Terme d'indexation - Fonction§
    §658=Terme d'indexation - Objectif du programme d'études§
    §662=Vedette-matière - Nom hiérarchique de lieu§
    §680=Chaîne de descripteurs PRECIS§
    §681=Numéro indicateur de sujet PRECIS (SIN)§
    §683=Numéro indicateur de renvoi PRECIS (RIN)§
    §688=Vedette-matière - Type d'entité non spécifié§
    §700=Vedette secondaire - Nom de personne§
    §705=Vedette secondaire - Nom de personne (interprète)§
    §710=Vedette secondaire - Nom de collectivité§
    §711=Vedette secondaire - Nom de réunion§
    §715=Vedette secondaire - Nom de collectivité (groupe d'interprètes)§
    §720=Vedette secondaire - Nom entré sans vérification§
    §730=Vedette secondaire - Titre uniforme§
    §740=Vedette secondaire - Titre associé ou analytique non contrôlé§
    §751=Vedette secondaire - Nom géographique§
    §752=Vedette secondaire - Nom hiérarchique de lieu§
    §753=Particularités du système pour l'accès aux fichiers d'ordinateur§
    §754=Vedette secondaire - Identité taxinomique§
    §755=Vedette secondaire - Caractéristiques physiques§
    §758=Identificateur de ressource§
    §760=Liaison à la collection principale associée§
    §762=Liaison à la sous-collection§
    §765=Liaison au document de langue originale§
    §767=Liaison au document traduit§
    §770=Liaison au supplément ou numéro spécial§
    §772=Liaison à la notice-mère/supplément§
    §773=Liaison au document hôte§
    §774=Liaison à l'unité constituante§
    §775=Liaison à une autre édition§
    §776=Liaison au document d'une autre forme physique§
    §777=Liaison au document « Publié avec »§
    §780=Liaison au document prédécesseur§
    §785=Liaison au document successeur§
    §786=Liaison à la source des données§
    §787=Liaison à une autre relation§
    §788=Description parallèle dans une autre langue de catalogage§
    §800=Vedette secondaire de collection - Nom de personne§
    §810=Vedette secondaire de collection - Nom de collectivité§
    §811=Vedette secondaire de collection - Nom de réunion§
    §830=Vedette secondaire de collection - Titre uniforme§
    §840=Vedette secondaire de collection - Titre§
    §841=Données codées sur les fonds§
    §842=Description textuelle du genre de matériel§
    §843=Note de reproduction§
    §844=Nom de l'unité§
    §845=Note sur les modalités d'utilisation et de reproduction§
    §850=Institution possédant les fonds§
    §851=Emplacement§
    §852=Emplacement§
    §853=Libellé et modèle - Unité bibliographique de base§
    §854=Libellé et modèle - Matériel supplémentaire§
    §855=Libellé et modèle - Index§
    §856=Emplacement et accès électroniques§
    §857=Emplacement et accès aux archives électroniques§
    §863=Énumération et chronologie - Unité bibliographique de base§
    §864=Énumération et chronologie - Matériel supplémentaire§
    §865=Énumération et chronologie - Index§
    §866=Fonds textuels - Unité bibliographique de base§
    §867=Fonds textuels - Matériel supplémentaire§
    §868=Fonds textuels - Index§
    §870=Variante de nom de personne§
    §871=Variante de nom de collectivité§
    §872=Variante de nom de conférence ou de réunion§
    §873=Variante de vedette de titre uniforme§
    §876=Information sur le document - Unité bibliographique de base§
    §877=Information sur le document - Matériel supplémentaire§
    §878=Information sur le document - Index§
    §881=Mentions de manifestation§
    §882=Information sur la notice de remplacement§
    §883=Provenance des métadonnées§
    §884=Information sur la conversion de la description§
    §885=Information sur l'appariement§
    §886=Zone de données du MARC étranger§
    §887=Zone de données incompatibles avec le format MARC§&quot;"/>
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
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-305440ea97af"
        test="not(*[contains(' 001 003 005 008 010 011 018 036 038 040 042 044 045 066 100 110 111 130 240 241 243 245 254 256 261 262 263 265 306 315 350 357 507 514 517 523 537 841 842 844 882 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])">A field that is not repeatable is repeated. Found: &quot;<value-of select="(*[contains(' 001 003 005 008 010 011 018 036 038 040 042 044 045 066 100 110 111 130 240 241 243 245 254 256 261 262 263 265 306 315 350 357 507 514 517 523 537 841 842 844 882 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/>&quot;.</assert>
      <assert role="error" flag="missingField" diagnostics="fr-f36e723c1b44"
        test="*[@tag = '245']">245 is required.</assert>
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-daf9d4f5c1c4"
        test="count(*[contains(' 100 110 111 130 ', concat(' ', @tag, ' '))]) &lt;= 1">100, 110, 111 and 130 together occur at most once.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-dff15c6c8243"
        test="not(*[@tag = '130']) or not(*[@tag = '240'])">When 130 is present, 240 is not allowed.</assert>
    </rule>
    <rule context="marc:leader">
      <assert role="error" flag="invalidStructure" diagnostics="fr-e9e5557a56f7"
        test="not(*[true()])">An element does not belong here. Found: &quot;<value-of select="name((*[true()])[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield">
      <assert role="error" flag="invalidStructure" diagnostics="fr-79368d245fea"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-075405e652dc"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 006 007 008 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 880 881 882 883 884 885 886 887 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and translate(substring(@tag, 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(contains(' LDR 490 ', concat(' ', @tag, ' ')))">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-6057bdaf021f"
        test="not(contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 880 881 882 883 884 885 886 887 ', concat(' ', @tag, ' ')))">This tag belongs to a data field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-e9e5557a56f7"
        test="not(*[true()])">An element does not belong here. Found: &quot;<value-of select="name((*[true()])[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield">
      <assert role="error" flag="invalidStructure" diagnostics="fr-79368d245fea"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-075405e652dc"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 006 007 008 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 880 881 882 883 884 885 886 887 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and translate(substring(@tag, 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(@tag) = 3 and translate(substring(@tag, 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(contains(' LDR 490 ', concat(' ', @tag, ' ')))">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-b5aaf9ce4e49"
        test="not(contains(' 001 003 005 006 007 008 ', concat(' ', @tag, ' ')))">This tag belongs to a control field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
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
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b8eb681e303"
        test="not(string-length(.) = 24) or contains('acdnp', substring(., 6, 1))">LDR/05 (Record status) takes: a, c, d, n or p. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-62ada7a1f2c1"
        test="not(string-length(.) = 24) or contains('acdefgijkmoprtbhn', substring(., 7, 1))">LDR/06 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r or t. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4309b2a828e5"
        test="not(string-length(.) = 24) or contains('abcdimsp', substring(., 8, 1))">LDR/07 (Bibliographic level) takes: a, b, c, d, i, m or s. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ebb149aed800"
        test="not(string-length(.) = 24) or contains(' a', substring(., 9, 1))">LDR/08 (Type of control) takes: # or a. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ef28a9908d6c"
        test="not(string-length(.) = 24) or contains(' a', substring(., 10, 1))">LDR/09 (Character coding scheme) takes: # or a. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b05d09114797"
        test="not(string-length(.) = 24) or contains('2', substring(., 11, 1))">LDR/10 (Indicator count) takes: 2. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f861fb31f252"
        test="not(string-length(.) = 24) or contains('2', substring(., 12, 1))">LDR/11 (Subfield code count) takes: 2. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-6c8f14471607"
        test="not(string-length(.) = 24) or translate(substring(., 13, 5), '0123456789 ', '') = ''">LDR/12-16 (Base address of data) takes: five digits, or blanks outside ISO 2709. Found: &quot;<value-of select="substring(., 13, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-06f2bf654b33"
        test="not(string-length(.) = 24) or contains(' 1234578uz06', substring(., 18, 1))">LDR/17 (Encoding level) takes: #, 1, 2, 3, 4, 5, 7, 8, u or z. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8c52d3f96fb9"
        test="not(string-length(.) = 24) or contains(' acinupr', substring(., 19, 1))">LDR/18 (Descriptive cataloging form) takes: #, a, c, i, n or u. Found: &quot;<value-of select="substring(., 19, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cb637e9a3358"
        test="not(string-length(.) = 24) or contains(' abc2r', substring(., 20, 1))">LDR/19 (Multipart resource record level) takes: #, a, b or c. Found: &quot;<value-of select="substring(., 20, 1)"/>&quot;.</assert>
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
    <rule context="marc:controlfield[@tag = '006']">
      <assert role="error" flag="invalidLength" diagnostics="fr-95e983bbc47b"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3ed81b511c93"
        test="not(string-length(.) = 18) or contains('acdefgijkmoprst', substring(., 1, 1))">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2862a2fd0d1b"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or translate(substring(., 2, 4), ' abcdefghijklmop|', '') = ''">Books: 006/01-04 (Illustrations) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p or |. Found: &quot;<value-of select="substring(., 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-be30d863cd59"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains(' abcdefgj|uv', substring(., 6, 1))">Books: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dd28913b2e7c"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains(' abcdfoqrs|ghiz', substring(., 7, 1))">Books: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-180cb7f4b74c"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or translate(substring(., 8, 4), ' 23456abcdefghijklmnopqrstuvwxyz|', '') = ''">Books: 006/07-10 (Nature of contents) takes: #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-818a9adebf9a"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains(' acfilmosuz|n', substring(., 12, 1))">Books: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-712b5e30b424"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains('01|', substring(., 13, 1))">Books: 006/12 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9177c380de2a"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains('01|', substring(., 14, 1))">Books: 006/13 (Festschrift) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-921e08075bd5"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains('01|', substring(., 15, 1))">Books: 006/14 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4dc3a2bfa7b7"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains(' |01', substring(., 16, 1))">Books: 006/15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a027711681e6"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains('01defhijmpsu| c', substring(., 17, 1))">Books: 006/16 (Literary form) takes: 0, 1, d, e, f, h, i, j, m, p, s, u or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8a0fd6617dc8"
        test="not(substring(., 1, 1) = 'a' or substring(., 1, 1) = 't') or not(string-length(.) = 18) or contains(' abcd|', substring(., 18, 1))">Books: 006/17 (Biography) takes: #, a, b, c, d or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-225aa562cab4"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or translate(substring(., 2, 4), ' abcdefghijmnqrstuwxz|', '') = ''">Computer files: 006/01-04 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b194ce81fe16"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or contains(' abcdefgj|', substring(., 6, 1))">Computer files: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6bb340088c18"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or contains(' oq|', substring(., 7, 1))">Computer files: 006/06 (Form of item) takes: #, o, q or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-90fba402599f"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or translate(substring(., 8, 2), ' |', '') = ''">Computer files: 006/07-08 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 8, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e687657f0957"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or contains('abcdefghijmuz|', substring(., 10, 1))">Computer files: 006/09 (Type of computer file) takes: a, b, c, d, e, f, g, h, i, j, m, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3ded406f0387"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or contains(' |az', substring(., 11, 1))">Computer files: 006/10 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2a30ae3399df"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or contains(' acfilmosuz|', substring(., 12, 1))">Computer files: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f8c175855461"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) = 18) or translate(substring(., 13, 6), ' |', '') = ''">Computer files: 006/12-17 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 13, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b71b79dce9c3"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or translate(substring(., 2, 4), ' abcdefghijkmz', '') = '' or substring(., 2, 4) = '||||'">Maps: 006/01-04 (Relief) takes: #, a, b, c, d, e, f, g, i, j, k, m, z or ||||. Found: &quot;<value-of select="substring(., 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1a3e2ce3d90f"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or substring(., 6, 2) = '  ' or substring(substring(., 6, 2), 1, 1) = 'a' and translate(substring(substring(., 6, 2), 2, 1), 'abcdefgmnpuz', '') = '' or substring(substring(., 6, 2), 1, 1) = 'b' and translate(substring(substring(., 6, 2), 2, 1), 'abcdefghijklorsuz', '') = '' or substring(substring(., 6, 2), 1, 1) = 'c' and translate(substring(substring(., 6, 2), 2, 1), 'abcepuz', '') = '' or substring(substring(., 6, 2), 1, 1) = 'd' and translate(substring(substring(., 6, 2), 2, 1), 'abcdefghl', '') = '' or substring(., 6, 2) = 'zz' or substring(., 6, 2) = '||'">Maps: 006/05-06 (Projection) takes: ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz or ||. Found: &quot;<value-of select="substring(., 6, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9908e83c9733"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or contains(' |efghpwz', substring(., 8, 1))">Maps: 006/07 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5b5521c68e6a"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or contains('abcdefgruz|', substring(., 9, 1))">Maps: 006/08 (Type of cartographic material) takes: a, b, c, d, e, f, g, r, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a001fdd28f62"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or translate(substring(., 10, 2), ' |', '') = ''">Maps: 006/09-10 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 10, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cafcd0c2ecc4"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or contains(' acfilmosuz|', substring(., 12, 1))">Maps: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5d8057a4486e"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or contains(' abcdfoqrs|', substring(., 13, 1))">Maps: 006/12 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7f2a9d478d95"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or contains(' |012', substring(., 14, 1))">Maps: 006/13 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-88a8bae5f89e"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or contains('01|2', substring(., 15, 1))">Maps: 006/14 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0f32837980c1"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or contains(' |', substring(., 16, 1))">Maps: 006/15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-03505c7ac08f"
        test="not(substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f') or not(string-length(.) = 18) or translate(substring(., 17, 2), ' abcdefghjklmnopqrz', '') = '' or substring(., 17, 2) = '||'">Maps: 006/16-17 (Special format characteristics) takes: #, e, j, k, l, n, o, p, r, z or ||. Found: &quot;<value-of select="substring(., 17, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-92e9b5875c16"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or substring(., 2, 2) = 'an' or substring(substring(., 2, 2), 1, 1) = 'b' and translate(substring(substring(., 2, 2), 2, 1), 'dglt', '') = '' or substring(substring(., 2, 2), 1, 1) = 'c' and translate(substring(substring(., 2, 2), 2, 1), 'abcghlnoprstyz', '') = '' or substring(substring(., 2, 2), 1, 1) = 'd' and translate(substring(substring(., 2, 2), 2, 1), 'fv', '') = '' or substring(substring(., 2, 2), 1, 1) = 'f' and translate(substring(substring(., 2, 2), 2, 1), 'glmt', '') = '' or substring(., 2, 2) = 'gm' or substring(., 2, 2) = 'hy' or translate(substring(substring(., 2, 2), 1, 1), 'jw', '') = '' and substring(substring(., 2, 2), 2, 1) = 'z' or substring(substring(., 2, 2), 1, 1) = 'm' and translate(substring(substring(., 2, 2), 2, 1), 'cdioprsuz', '') = '' or substring(substring(., 2, 2), 1, 1) = 'n' and translate(substring(substring(., 2, 2), 2, 1), 'cn', '') = '' or substring(substring(., 2, 2), 1, 1) = 'o' and translate(substring(substring(., 2, 2), 2, 1), 'prv', '') = '' or substring(substring(., 2, 2), 1, 1) = 'p' and translate(substring(substring(., 2, 2), 2, 1), 'gmoprstv', '') = '' or substring(substring(., 2, 2), 1, 1) = 'r' and translate(substring(substring(., 2, 2), 2, 1), 'cdgipq', '') = '' or substring(substring(., 2, 2), 1, 1) = 's' and translate(substring(substring(., 2, 2), 2, 1), 'dgnptuy', '') = '' or substring(substring(., 2, 2), 1, 1) = 't' and translate(substring(substring(., 2, 2), 2, 1), 'cls', '') = '' or substring(., 2, 2) = 'uu' or substring(substring(., 2, 2), 1, 1) = 'v' and translate(substring(substring(., 2, 2), 2, 1), 'ir', '') = '' or substring(substring(., 2, 2), 1, 1) = 'z' and translate(substring(substring(., 2, 2), 2, 1), 'az', '') = '' or substring(., 2, 2) = '||'">Music: 006/01-02 (Form of composition) takes: an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz or ||. Found: &quot;<value-of select="substring(., 2, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-01f715df24fe"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or contains('abcdeghijklmnpuz|', substring(., 4, 1))">Music: 006/03 (Format of music) takes: a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e1252430ebd3"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or contains(' defnu|a', substring(., 5, 1))">Music: 006/04 (Music parts) takes: #, d, e, f, n, u or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1abb254a107a"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or contains(' abcdefgj|uv', substring(., 6, 1))">Music: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4cb025d7cae3"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or contains(' abcdfoqrs|ghixz', substring(., 7, 1))">Music: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3c036b5b43c0"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or translate(substring(., 8, 6), ' abcdefghijklnrsz|', '') = ''">Music: 006/07-12 (Accompanying matter) takes: #, a, b, c, d, e, f, g, h, i, k, r, s, z or |. Found: &quot;<value-of select="substring(., 8, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f70f4dafc08a"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or translate(substring(., 14, 2), ' abcdefghijklmnoprstz|', '') = ''">Music: 006/13-14 (Literary text for sound recordings) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z or |. Found: &quot;<value-of select="substring(., 14, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1fad2704a7b5"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or contains(' |01', substring(., 16, 1))">Music: 006/15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8711f29c5d00"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or contains(' abcnu|', substring(., 17, 1))">Music: 006/16 (Transposition and arrangement) takes: #, a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-29609b8fc785"
        test="not(substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j') or not(string-length(.) = 18) or contains(' |', substring(., 18, 1))">Music: 006/17 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-08b9eded09a8"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' abcdefghijkmqstuwz|', substring(., 2, 1))">Continuing resources: 006/01 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-70ba75ada452"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains('nrux|', substring(., 3, 1))">Continuing resources: 006/02 (Regularity) takes: n, r, u, x or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b9f0dc82ed6d"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' |0123456789uz', substring(., 4, 1))">Continuing resources: 006/03 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bed3207b4e6f"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' dghjlmnprstw|', substring(., 5, 1))">Continuing resources: 006/04 (Type of continuing resource) takes: #, d, g, h, j, l, m, n, p, r, s, t, w or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-519cebfb53f8"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' abcdefoqs|ghixz', substring(., 6, 1))">Continuing resources: 006/05 (Form of original item) takes: #, a, b, c, d, e, f, o, q, s or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2a13e6ee0dd8"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' abcdfoqrs|ghiz', substring(., 7, 1))">Continuing resources: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-959d8fbc0be5"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' 56abcdefghiklmnopqrstuvwyz|34', substring(., 8, 1))">Continuing resources: 006/07 (Nature of entire work) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1ba7a66dc8e6"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or translate(substring(., 9, 3), ' 3456abcdefghiklmnopqrstuvwyz', '') = '' or substring(., 9, 3) = '|||'">Continuing resources: 006/08-10 (Nature of contents) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |||. Found: &quot;<value-of select="substring(., 9, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2a8c94571498"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' acfilmosuz|n', substring(., 12, 1))">Continuing resources: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d70873fb6fbe"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains('01|', substring(., 13, 1))">Continuing resources: 006/12 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0db608db044e"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or translate(substring(., 14, 3), ' 01abcdefghijklmuz|', '') = ''">Continuing resources: 006/13-15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 14, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6ac199d1b729"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains(' abcdefghijkluz|', substring(., 17, 1))">Continuing resources: 006/16 (Original alphabet or script of title) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, u, z or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7f6608a2cc6c"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 18) or contains('012|', substring(., 18, 1))">Continuing resources: 006/17 (Entry convention) takes: 0, 1, 2 or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8a03cc5fea92"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or substring(., 2, 3) = '---' or translate(substring(substring(., 2, 3), 1, 1), '0123456789', '') = '' and translate(substring(substring(., 2, 3), 2, 1), '0123456789', '') = '' and translate(substring(substring(., 2, 3), 3, 1), '0123456789', '') = '' or substring(., 2, 3) = 'nnn' or substring(., 2, 3) = '|||'">Visual materials: 006/01-03 (Running time for motion pictures and videorecordings) takes: ---, 000, 001-999, nnn or |||. Found: &quot;<value-of select="substring(., 2, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f940a18f8a40"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or contains(' |abu', substring(., 5, 1))">Visual materials: 006/04 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ae276f81a3b2"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or contains(' abcdefgj|hkmpqrst', substring(., 6, 1))">Visual materials: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a5e73a68a4f8"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or translate(substring(., 7, 5), ' 01lmopqrsz|', '') = ''">Visual materials: 006/06-10 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 7, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f34ce2795f9e"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or contains(' acfilmosuz|n', substring(., 12, 1))">Visual materials: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-acf0bebedfda"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or contains(' abcdfoqrs|', substring(., 13, 1))">Visual materials: 006/12 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6d7a738d563e"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or translate(substring(., 14, 3), ' 01|', '') = ''">Visual materials: 006/13-15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 14, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-23653f969b79"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or contains('abcdfgiklmnopqrstvwz|e', substring(., 17, 1))">Visual materials: 006/16 (Type of visual material) takes: a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0230cea96184"
        test="not(substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r') or not(string-length(.) = 18) or contains('aclnuz| ', substring(., 18, 1))">Visual materials: 006/17 (Technique) takes: a, c, l, n, u, z or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a2fcab5cdfb8"
        test="not(substring(., 1, 1) = 'p') or not(string-length(.) = 18) or translate(substring(., 2, 5), ' |', '') = ''">Mixed materials: 006/01-05 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 2, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bb6ef82acb58"
        test="not(substring(., 1, 1) = 'p') or not(string-length(.) = 18) or contains(' abcdfoqrs|ghijptz', substring(., 7, 1))">Mixed materials: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b50f476774e1"
        test="not(substring(., 1, 1) = 'p') or not(string-length(.) = 18) or translate(substring(., 8, 11), ' abcdefu|', '') = ''">Mixed materials: 006/07-17 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 8, 11)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-ae9983cc57ba"
        test="string-length(.) = 0 or contains('acdfghkmoqrstvz', substring(., 1, 1))">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-5ecc354b7a5f"
        test="not(substring(., 1, 1) = 'a') or string-length(.) = 8">Map: 007 (Physical description fixed field - General information) takes: 8 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6f1383f51aa8"
        test="not(substring(., 1, 1) = 'a') or not(string-length(.) = 8) or contains('dgjkqrsuyz|', substring(., 2, 1))">Map: 007/01 (Specific material designation) takes: d, g, j, k, q, r, s, u, y, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4262eb9f6759"
        test="not(substring(., 1, 1) = 'a') or not(string-length(.) = 8) or contains(' |foru', substring(., 3, 1))">Map: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6650b738c07a"
        test="not(substring(., 1, 1) = 'a') or not(string-length(.) = 8) or contains('ac|b', substring(., 4, 1))">Map: 007/03 (Color) takes: a, c or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b7ccc894fc5e"
        test="not(substring(., 1, 1) = 'a') or not(string-length(.) = 8) or contains('abcdefgijlnpqrstuvwxyz|', substring(., 5, 1))">Map: 007/04 (Physical medium) takes: a, b, c, d, e, f, g, i, j, l, n, p, q, r, s, t, u, v, w, x, y, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f3f6d1ee2e74"
        test="not(substring(., 1, 1) = 'a') or not(string-length(.) = 8) or contains('fnuz|', substring(., 6, 1))">Map: 007/05 (Type of reproduction) takes: f, n, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6d6860915383"
        test="not(substring(., 1, 1) = 'a') or not(string-length(.) = 8) or contains('abcduz|', substring(., 7, 1))">Map: 007/06 (Production/reproduction details) takes: a, b, c, d, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-194c1d8e6b48"
        test="not(substring(., 1, 1) = 'a') or not(string-length(.) = 8) or contains('abmn|u', substring(., 8, 1))">Map: 007/07 (Positive/negative aspect) takes: a, b, m, n or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-5d93c3b031f8"
        test="not(substring(., 1, 1) = 'c') or string-length(.) &gt;= 6 and string-length(.) &lt;= 14">Electronic resource: 007 (Physical description fixed field - General information) takes: 6 to 14 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0ab0bc6a8650"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or contains('abcdefhjkmorsuz|', substring(., 2, 1))">Electronic resource: 007/01 (Specific material designation) takes: a, b, c, d, e, f, h, j, k, m, o, r, s, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b8f0619e8607"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or contains(' |foru', substring(., 3, 1))">Electronic resource: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0c6d3632a05a"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or contains('abcgmnuz|h', substring(., 4, 1))">Electronic resource: 007/03 (Color) takes: a, b, c, g, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c9c52bd1e646"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or contains('aegijnouvz|', substring(., 5, 1))">Electronic resource: 007/04 (Dimensions) takes: a, e, g, i, j, n, o, u, v, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-302991f1506f"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or contains(' au|', substring(., 6, 1))">Electronic resource: 007/05 (Sound) takes: #, a, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e3fd42ffdb72"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or string-length(.) &lt;= 6 or string-length(substring(., 7, 3)) = 3 and (substring(., 7, 3) = '---' or substring(substring(., 7, 3), 1, 1) = '0' and (substring(substring(., 7, 3), 2, 1) = '0' and translate(substring(substring(., 7, 3), 3, 1), '123456789', '') = '' or translate(substring(substring(., 7, 3), 2, 1), '123456789', '') = '' and translate(substring(substring(., 7, 3), 3, 1), '0123456789', '') = '') or translate(substring(substring(., 7, 3), 1, 1), '123456789', '') = '' and translate(substring(substring(., 7, 3), 2, 1), '0123456789', '') = '' and translate(substring(substring(., 7, 3), 3, 1), '0123456789', '') = '' or substring(., 7, 3) = 'mmm' or substring(., 7, 3) = 'nnn' or substring(., 7, 3) = '|||')">Electronic resource: 007/06-08 (Image bit depth) takes: ---, 001-999, mmm, nnn or |||. Found: &quot;<value-of select="substring(., 7, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c7c312c75bba"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or string-length(.) &lt;= 9 or contains('amu|', substring(., 10, 1))">Electronic resource: 007/09 (File formats) takes: a, m, u or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e406fcbc1c16"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or string-length(.) &lt;= 10 or contains('anpu|', substring(., 11, 1))">Electronic resource: 007/10 (Quality assurance target(s)) takes: a, n, p, u or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e305a350f47d"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or string-length(.) &lt;= 11 or contains('abcdmnu|', substring(., 12, 1))">Electronic resource: 007/11 (Antecedent/source) takes: a, b, c, d, m, n, u or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6eeee563552a"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or string-length(.) &lt;= 12 or contains('abdmu|', substring(., 13, 1))">Electronic resource: 007/12 (Level of compression) takes: a, b, d, m, u or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3386d617cc6e"
        test="not(substring(., 1, 1) = 'c') or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14) or string-length(.) &lt;= 13 or contains('anpru|', substring(., 14, 1))">Electronic resource: 007/13 (Reformatting quality) takes: a, n, p, r, u or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-925d8ee5f28b"
        test="not(substring(., 1, 1) = 'd') or string-length(.) = 6">Globe: 007 (Physical description fixed field - General information) takes: 6 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-55d5a694d7d5"
        test="not(substring(., 1, 1) = 'd') or not(string-length(.) = 6) or contains('abceuz|d', substring(., 2, 1))">Globe: 007/01 (Specific material designation) takes: a, b, c, e, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a3b33a8ca14a"
        test="not(substring(., 1, 1) = 'd') or not(string-length(.) = 6) or contains(' |foru', substring(., 3, 1))">Globe: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d15cd6101b9d"
        test="not(substring(., 1, 1) = 'd') or not(string-length(.) = 6) or contains('ac|b', substring(., 4, 1))">Globe: 007/03 (Color) takes: a, c or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-04ccf8297413"
        test="not(substring(., 1, 1) = 'd') or not(string-length(.) = 6) or contains('abcdefgilnpuvwz|', substring(., 5, 1))">Globe: 007/04 (Physical medium) takes: a, b, c, d, e, f, g, i, l, n, p, u, v, w, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-399c90faddec"
        test="not(substring(., 1, 1) = 'd') or not(string-length(.) = 6) or contains('fnuz|', substring(., 6, 1))">Globe: 007/05 (Type of reproduction) takes: f, n, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-a2a00d691c7a"
        test="not(substring(., 1, 1) = 'f') or string-length(.) = 10">Tactile material: 007 (Physical description fixed field - General information) takes: 10 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5ac9d9951dfb"
        test="not(substring(., 1, 1) = 'f') or not(string-length(.) = 10) or contains('abcduz|', substring(., 2, 1))">Tactile material: 007/01 (Specific material designation) takes: a, b, c, d, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1f1825b85fb2"
        test="not(substring(., 1, 1) = 'f') or not(string-length(.) = 10) or contains(' |', substring(., 3, 1))">Tactile material: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-12a8e10abefb"
        test="not(substring(., 1, 1) = 'f') or not(string-length(.) = 10) or translate(substring(., 4, 2), ' abcdemnuz', '') = '' or substring(., 4, 2) = '||'">Tactile material: 007/03-04 (Class of braille writing) takes: #, a, b, c, d, e, m, n, u, z or ||. Found: &quot;<value-of select="substring(., 4, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-198c05277637"
        test="not(substring(., 1, 1) = 'f') or not(string-length(.) = 10) or contains('abmnuz|', substring(., 6, 1))">Tactile material: 007/05 (Level of contraction) takes: a, b, m, n, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-613d52d017d1"
        test="not(substring(., 1, 1) = 'f') or not(string-length(.) = 10) or translate(substring(., 7, 3), ' abcdefghijklnuz', '') = '' or substring(., 7, 3) = '|||'">Tactile material: 007/06-08 (Braille music format) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, n, u, z or |||. Found: &quot;<value-of select="substring(., 7, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-11823157944f"
        test="not(substring(., 1, 1) = 'f') or not(string-length(.) = 10) or contains('abnuz|', substring(., 10, 1))">Tactile material: 007/09 (Special physical characteristics) takes: a, b, n, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-127d17a1481a"
        test="not(substring(., 1, 1) = 'g') or string-length(.) = 9">Projected graphic: 007 (Physical description fixed field - General information) takes: 9 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b908fa59c1b7"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains('cdfostuz| n', substring(., 2, 1))">Projected graphic: 007/01 (Specific material designation) takes: c, d, f, o, s, t, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-17c67635dc9c"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains(' |foru', substring(., 3, 1))">Projected graphic: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8ce124370d3f"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains('abchmnuz|', substring(., 4, 1))">Projected graphic: 007/03 (Color) takes: a, b, c, h, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-35717eea9b01"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains('dejkmouz| n', substring(., 5, 1))">Projected graphic: 007/04 (Base of emulsion) takes: d, e, j, k, m, o, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-57d0494f108d"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains(' abu|', substring(., 6, 1))">Projected graphic: 007/05 (Sound on medium or separate) takes: #, a, b, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5fc4b7a101c6"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains(' abcdefghiuz|', substring(., 7, 1))">Projected graphic: 007/06 (Medium for sound) takes: #, a, b, c, d, e, f, g, h, i, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bae56f27d2ec"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains('abcdefgjkstuvwxyz|', substring(., 8, 1))">Projected graphic: 007/07 (Dimensions) takes: a, b, c, d, e, f, g, j, k, s, t, u, v, w, x, y, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8731f2b1aee6"
        test="not(substring(., 1, 1) = 'g') or not(string-length(.) = 9) or contains(' cdehjkmuz|', substring(., 9, 1))">Projected graphic: 007/08 (Secondary support material) takes: #, c, d, e, h, j, k, m, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-c6e9d009f739"
        test="not(substring(., 1, 1) = 'h') or string-length(.) = 13">Microform: 007 (Physical description fixed field - General information) takes: 13 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-11ebac381c40"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('abcdefghjuz|', substring(., 2, 1))">Microform: 007/01 (Specific material designation) takes: a, b, c, d, e, f, g, h, j, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7bc866816d6d"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains(' |foru', substring(., 3, 1))">Microform: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-508f973969c9"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('abmu|', substring(., 4, 1))">Microform: 007/03 (Positive/negative aspect) takes: a, b, m, u or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-403fd87fc88e"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('adfghlmopuz|', substring(., 5, 1))">Microform: 007/04 (Dimensions) takes: a, d, f, g, h, l, m, o, p, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5a1e3fd84912"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('abcdeuv|', substring(., 6, 1))">Microform: 007/05 (Reduction ratio range) takes: a, b, c, d, e, u, v or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-ab3e8b1665ea"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or translate(substring(., 7, 3), '0123456789-', '') = '' or translate(substring(., 7, 3), '|', '') = ''">Microform: 007/06-08 (Reduction ratio) takes: three digits, with a hyphen for each that is unknown. Found: &quot;<value-of select="substring(., 7, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-260a24db2497"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('bcmuz|', substring(., 10, 1))">Microform: 007/09 (Color) takes: b, c, m, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e280da7c80e9"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('abcmnuz|', substring(., 11, 1))">Microform: 007/10 (Emulsion on film) takes: a, b, c, m, n, u, z or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-36397e7131b8"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('abcmu|', substring(., 12, 1))">Microform: 007/11 (Generation) takes: a, b, c, m, u or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-96a667d495e8"
        test="not(substring(., 1, 1) = 'h') or not(string-length(.) = 13) or contains('acdimnprtuz|b', substring(., 13, 1))">Microform: 007/12 (Base of film) takes: a, c, d, i, m, n, p, r, t, u, z or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-dc1c6ffcfebc"
        test="not(substring(., 1, 1) = 'k') or string-length(.) = 6">Nonprojected graphic: 007 (Physical description fixed field - General information) takes: 6 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a9ea7fb0ed4a"
        test="not(substring(., 1, 1) = 'k') or not(string-length(.) = 6) or contains('acdefghijklnopqrsuvz|', substring(., 2, 1))">Nonprojected graphic: 007/01 (Specific material designation) takes: a, c, d, e, f, g, h, i, j, k, l, n, o, p, q, r, s, u, v, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-87ea5763e482"
        test="not(substring(., 1, 1) = 'k') or not(string-length(.) = 6) or contains(' |foru', substring(., 3, 1))">Nonprojected graphic: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e9249fa42516"
        test="not(substring(., 1, 1) = 'k') or not(string-length(.) = 6) or contains('abchmuz|', substring(., 4, 1))">Nonprojected graphic: 007/03 (Color) takes: a, b, c, h, m, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f433f3258cd7"
        test="not(substring(., 1, 1) = 'k') or not(string-length(.) = 6) or contains('abcdefghilmnopqrstuvwz|', substring(., 5, 1))">Nonprojected graphic: 007/04 (Primary support material) takes: a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ed6af3cd8e3d"
        test="not(substring(., 1, 1) = 'k') or not(string-length(.) = 6) or contains(' abcdefghilmnopqrstuvwz|', substring(., 6, 1))">Nonprojected graphic: 007/05 (Secondary support material) takes: #, a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-d99f1789f0a8"
        test="not(substring(., 1, 1) = 'm') or string-length(.) &gt;= 8 and string-length(.) &lt;= 23">Motion picture: 007 (Physical description fixed field - General information) takes: 8 to 23 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b83ea6b3f09"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or contains('cforuz|', substring(., 2, 1))">Motion picture: 007/01 (Specific material designation) takes: c, f, o, r, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-36483daa7edb"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or contains(' |foru', substring(., 3, 1))">Motion picture: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b34446b9109c"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or contains('bchmnuz|', substring(., 4, 1))">Motion picture: 007/03 (Color) takes: b, c, h, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-266373309bc9"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or contains('abcdefuz|n', substring(., 5, 1))">Motion picture: 007/04 (Motion picture presentation format) takes: a, b, c, d, e, f, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e565aaa8f6ba"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or contains(' abu|', substring(., 6, 1))">Motion picture: 007/05 (Sound on medium or separate) takes: #, a, b, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4f0065de4273"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or contains(' abcdefghiuz|', substring(., 7, 1))">Motion picture: 007/06 (Medium for sound) takes: #, a, b, c, d, e, f, g, h, i, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bb8dcee4ceee"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or contains('abcdefguz|', substring(., 8, 1))">Motion picture: 007/07 (Dimensions) takes: a, b, c, d, e, f, g, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-28dc6e586c25"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 8 or contains('kmnqsuz|', substring(., 9, 1))">Motion picture: 007/08 (Configuration of playback channels) takes: k, m, n, q, s, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0be9f4c3d469"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 9 or contains('abcdefgnz|h', substring(., 10, 1))">Motion picture: 007/09 (Production elements) takes: a, b, c, d, e, f, g, n, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-89934732cf75"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 10 or contains('abnuz|', substring(., 11, 1))">Motion picture: 007/10 (Positive/negative aspect) takes: a, b, n, u, z or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-337513a04d6e"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 11 or contains('deoruz|', substring(., 12, 1))">Motion picture: 007/11 (Generation) takes: d, e, o, r, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fee1bd72f7fd"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 12 or contains('acdimnprtuz|', substring(., 13, 1))">Motion picture: 007/12 (Base of film) takes: a, c, d, i, m, n, p, r, t, u, z or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-282336576f72"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 13 or contains('abcdefghijklmnpqrstuvz|', substring(., 14, 1))">Motion picture: 007/13 (Refined categories of color) takes: a, b, c, d, e, f, g, h, i, j, k, l, m, n, p, q, r, s, t, u, v, z or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-06d3944ee063"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 14 or contains('abcdnuz|', substring(., 15, 1))">Motion picture: 007/14 (Kind of color stock or print) takes: a, b, c, d, n, u, z or |. Found: &quot;<value-of select="substring(., 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-476376402a81"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 15 or contains('abcdefghklm|', substring(., 16, 1))">Motion picture: 007/15 (Deterioration stage) takes: a, b, c, d, e, f, g, h, k, l, m or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-61756489ee96"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 16 or contains('cinu|', substring(., 17, 1))">Motion picture: 007/16 (Completeness) takes: c, i, n, u or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-85ba39a97722"
        test="not(substring(., 1, 1) = 'm') or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23) or string-length(.) &lt;= 17 or string-length(substring(., 18, 6)) = 6 and (translate(substring(substring(., 18, 6), 1, 4), '0123456789-', '') = '' and (substring(substring(., 18, 6), 5, 1) = '0' and translate(substring(substring(., 18, 6), 6, 1), '123456789', '') = '' or substring(substring(., 18, 6), 5, 1) = '1' and translate(substring(substring(., 18, 6), 6, 1), '012', '') = '' or translate(substring(substring(., 18, 6), 5, 1), '01-', '') = '' and substring(substring(., 18, 6), 6, 1) = '-') or translate(substring(., 18, 6), '|', '') = '')">Motion picture: 007/17-22 (Film inspection date) takes: a date, yyyymm, with a hyphen for each unknown digit. Found: &quot;<value-of select="substring(., 18, 6)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-f67e931f11cb"
        test="not(substring(., 1, 1) = 'o') or string-length(.) = 2">Kit: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6e9dd5c78df1"
        test="not(substring(., 1, 1) = 'o') or not(string-length(.) = 2) or contains('u|', substring(., 2, 1))">Kit: 007/01 (Specific material designation) takes: u or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-4472884a9a55"
        test="not(substring(., 1, 1) = 'q') or string-length(.) = 2">Notated music: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d7761165bab3"
        test="not(substring(., 1, 1) = 'q') or not(string-length(.) = 2) or contains('u|', substring(., 2, 1))">Notated music: 007/01 (Specific material designation) takes: u or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-7c8e7bfcbe9f"
        test="not(substring(., 1, 1) = 'r') or string-length(.) = 11">Remote-sensing image: 007 (Physical description fixed field - General information) takes: 11 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-25a9587d69a3"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains('u| ', substring(., 2, 1))">Remote-sensing image: 007/01 (Specific material designation) takes: u or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-00b7eb4233ee"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains(' |', substring(., 3, 1))">Remote-sensing image: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6c222c2119ed"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains('abcnuz|', substring(., 4, 1))">Remote-sensing image: 007/03 (Altitude of sensor) takes: a, b, c, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1882cfa398e7"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains('abcnu|', substring(., 5, 1))">Remote-sensing image: 007/04 (Attitude of sensor) takes: a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-99b7df37b375"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains('0123456789nu|', substring(., 6, 1))">Remote-sensing image: 007/05 (Cloud cover) takes: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, n, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-58277abbda63"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains('abcdefghinuz|', substring(., 7, 1))">Remote-sensing image: 007/06 (Platform construction type) takes: a, b, c, d, e, f, g, h, i, n, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-907d852b5709"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains('abcmnuz|', substring(., 8, 1))">Remote-sensing image: 007/07 (Platform use category) takes: a, b, c, m, n, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b51ec9c80a8d"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or contains('abuz|', substring(., 9, 1))">Remote-sensing image: 007/08 (Sensor type) takes: a, b, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ffe05cfb8072"
        test="not(substring(., 1, 1) = 'r') or not(string-length(.) = 11) or translate(substring(substring(., 10, 2), 1, 1), 'ast', '') = '' and substring(substring(., 10, 2), 2, 1) = 'a' or substring(substring(., 10, 2), 1, 1) = 'd' and translate(substring(substring(., 10, 2), 2, 1), 'abcdefvz', '') = '' or substring(substring(., 10, 2), 1, 1) = 'g' and translate(substring(substring(., 10, 2), 2, 1), 'abcdefguz', '') = '' or substring(substring(., 10, 2), 1, 1) = 'j' and translate(substring(substring(., 10, 2), 2, 1), 'abcvz', '') = '' or substring(substring(., 10, 2), 1, 1) = 'm' and translate(substring(substring(., 10, 2), 2, 1), 'abm', '') = '' or substring(., 10, 2) = 'nn' or substring(substring(., 10, 2), 1, 1) = 'p' and translate(substring(substring(., 10, 2), 2, 1), 'abcdez', '') = '' or substring(substring(., 10, 2), 1, 1) = 'r' and translate(substring(substring(., 10, 2), 2, 1), 'abcd', '') = '' or substring(., 10, 2) = 'uu' or substring(., 10, 2) = 'zz' or substring(., 10, 2) = '||'">Remote-sensing image: 007/09-10 (Data type) takes: aa, da, db, dc, dd, de, df, dv, dz, ga, gb, gc, gd, ge, gf, gg, gu, gz, ja, jb, jc, jv, jz, ma, mb, mm, nn, pa, pb, pc, pd, pe, pz, ra, rb, rc, rd, sa, ta, uu, zz or ||. Found: &quot;<value-of select="substring(., 10, 2)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-000fc3161149"
        test="not(substring(., 1, 1) = 's') or string-length(.) = 14">Sound recording: 007 (Physical description fixed field - General information) takes: 14 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2528833eb046"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('bdegiqrstuwz|cf', substring(., 2, 1))">Sound recording: 007/01 (Specific material designation) takes: b, d, e, g, i, q, r, s, t, u, w, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0e48ccc25234"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains(' |foru', substring(., 3, 1))">Sound recording: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bbcc75add71e"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('abcdefhiklmnopruz|', substring(., 4, 1))">Sound recording: 007/03 (Speed) takes: a, b, c, d, e, f, h, i, k, l, m, n, o, p, r, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-65da3df047c6"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('mqsuz|afgjko', substring(., 5, 1))">Sound recording: 007/04 (Configuration of playback channels) takes: m, q, s, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dbca6a2c1ae5"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('mnsuz|', substring(., 6, 1))">Sound recording: 007/05 (Groove width/groove pitch) takes: m, n, s, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c80da07d46cb"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('abcdefgjnosuz|', substring(., 7, 1))">Sound recording: 007/06 (Dimensions) takes: a, b, c, d, e, f, g, j, n, o, s, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7be79860fe60"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('lmnopuz|abc', substring(., 8, 1))">Sound recording: 007/07 (Tape width) takes: l, m, n, o, p, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b68e24b4f67"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('abcdefnuz|', substring(., 9, 1))">Sound recording: 007/08 (Tape configuration) takes: a, b, c, d, e, f, n, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e17f7fa939eb"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('abdimnrstuz|', substring(., 10, 1))">Sound recording: 007/09 (Kind of disc, cylinder, or tape) takes: a, b, d, i, m, n, r, s, t, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2c8bb0fbfa28"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('abcgilmnprsuwz|', substring(., 11, 1))">Sound recording: 007/10 (Kind of material) takes: a, b, c, g, i, l, m, n, p, r, s, u, w, z or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c29497048c5b"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('hlnu|', substring(., 12, 1))">Sound recording: 007/11 (Kind of cutting) takes: h, l, n, u or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dc0000ed3582"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('abcdefghnuz|', substring(., 13, 1))">Sound recording: 007/12 (Special playback characteristics) takes: a, b, c, d, e, f, g, h, n, u, z or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ef133665f954"
        test="not(substring(., 1, 1) = 's') or not(string-length(.) = 14) or contains('abdeuz|', substring(., 14, 1))">Sound recording: 007/13 (Original capture and storage technique) takes: a, b, d, e, u, z or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-71a0563c5df9"
        test="not(substring(., 1, 1) = 't') or string-length(.) = 2">Text: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0d8d4a28a14a"
        test="not(substring(., 1, 1) = 't') or not(string-length(.) = 2) or contains('abcduz|', substring(., 2, 1))">Text: 007/01 (Specific material designation) takes: a, b, c, d, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-085d4a4e637a"
        test="not(substring(., 1, 1) = 'v') or string-length(.) = 9">Videorecording: 007 (Physical description fixed field - General information) takes: 9 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a858a1224e13"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains('cdfruz| n', substring(., 2, 1))">Videorecording: 007/01 (Specific material designation) takes: c, d, f, r, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b4bc4b8cc231"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains(' |foru', substring(., 3, 1))">Videorecording: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4507b6038bfe"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains('abcmnuz|', substring(., 4, 1))">Videorecording: 007/03 (Color) takes: a, b, c, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-df682ca2755f"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains('abcdefghijkmopqstuvz| n', substring(., 5, 1))">Videorecording: 007/04 (Videorecording format) takes: a, b, c, d, e, f, g, h, i, j, k, m, o, p, q, s, t, u, v, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7b538464a02f"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains(' abu|', substring(., 6, 1))">Videorecording: 007/05 (Sound on medium or separate) takes: #, a, b, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8a516c425ae2"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains(' abcdefghiuz|', substring(., 7, 1))">Videorecording: 007/06 (Medium for sound) takes: #, a, b, c, d, e, f, g, h, i, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1be0b59db429"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains('amopqruz|n', substring(., 8, 1))">Videorecording: 007/07 (Dimensions) takes: a, m, o, p, q, r, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cc0a4704bb1c"
        test="not(substring(., 1, 1) = 'v') or not(string-length(.) = 9) or contains('kmnqsuz|', substring(., 9, 1))">Videorecording: 007/08 (Configuration of playback channels) takes: k, m, n, q, s, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-c30b4f24ce83"
        test="not(substring(., 1, 1) = 'z') or string-length(.) = 2">Unspecified: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-56ae32243b39"
        test="not(substring(., 1, 1) = 'z') or not(string-length(.) = 2) or contains('muz|', substring(., 2, 1))">Unspecified: 007/01 (Specific material designation) takes: m, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008']">
      <assert role="error" flag="invalidLength" diagnostics="fr-4fd4aea95bd4"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-fa2f7727f59e"
        test="not(string-length(.) = 40) or translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and translate(substring(substring(., 1, 6), 4, 1), '123456789', '') = '' or substring(substring(., 1, 6), 3, 1) = '1' and translate(substring(substring(., 1, 6), 4, 1), '012', '') = '') and (substring(substring(., 1, 6), 5, 1) = '0' and translate(substring(substring(., 1, 6), 6, 1), '123456789', '') = '' or translate(substring(substring(., 1, 6), 5, 1), '12', '') = '' and translate(substring(substring(., 1, 6), 6, 1), '0123456789', '') = '') or (substring(substring(., 1, 6), 3, 1) = '0' and translate(substring(substring(., 1, 6), 4, 1), '13456789', '') = '' or substring(substring(., 1, 6), 3, 1) = '1' and translate(substring(substring(., 1, 6), 4, 1), '012', '') = '') and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and translate(substring(substring(., 1, 6), 4, 1), '13578', '') = '' or substring(substring(., 1, 6), 3, 1) = '1' and translate(substring(substring(., 1, 6), 4, 1), '02', '') = '') and substring(substring(., 1, 6), 5, 2) = '31')">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-99f92778230a"
        test="not(string-length(.) = 40) or contains('bcdeikmnpqrstu|', substring(., 7, 1))">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-55d71b8f1c00"
        test="not(string-length(.) = 40) or translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||'">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fa9f900e3aee"
        test="not(string-length(.) = 40) or translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||'">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-94f557f15038"
        test="not(string-length(.) = 40) or contains(' dorsx|u', substring(., 39, 1))">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c8c94d980237"
        test="not(string-length(.) = 40) or contains(' cdu|ablnor', substring(., 40, 1))">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-35f5ec8f42c7"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or translate(substring(., 19, 4), ' abcdefghijklmop|', '') = ''">Books: 008/18-21 (Illustrations) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p or |. Found: &quot;<value-of select="substring(., 19, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4c13fb359828"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains(' abcdefgj|uv', substring(., 23, 1))">Books: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6bb803901cf7"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains(' abcdfoqrs|ghiz', substring(., 24, 1))">Books: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-95594bee0b8b"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or translate(substring(., 25, 4), ' 23456abcdefghijklmnopqrstuvwxyz|', '') = ''">Books: 008/24-27 (Nature of contents) takes: #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 25, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a21476987469"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains(' acfilmosuz|n', substring(., 29, 1))">Books: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6811ec27d985"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains('01|', substring(., 30, 1))">Books: 008/29 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-335ce4b2be11"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains('01|', substring(., 31, 1))">Books: 008/30 (Festschrift) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 31, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-11f014f02927"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains('01|', substring(., 32, 1))">Books: 008/31 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 32, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-28601a04e64e"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains(' |01', substring(., 33, 1))">Books: 008/32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 33, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8bcd1ca91f03"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains('01defhijmpsu| c', substring(., 34, 1))">Books: 008/33 (Literary form) takes: 0, 1, d, e, f, h, i, j, m, p, s, u or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1e7674d6712f"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'a' or substring(., 7, 1) = 't')] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm')]) or not(string-length(.) = 40) or contains(' abcd|', substring(., 35, 1))">Books: 008/34 (Biography) takes: #, a, b, c, d or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c278f30306ca"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or translate(substring(., 19, 4), ' abcdefghijmnqrstuwxz|', '') = ''">Computer files: 008/18-21 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 19, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7906f37283fb"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or contains(' abcdefgj|', substring(., 23, 1))">Computer files: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4716f74daba1"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or contains(' oq|', substring(., 24, 1))">Computer files: 008/23 (Form of item) takes: #, o, q or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-270852aedd28"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or translate(substring(., 25, 2), ' |', '') = ''">Computer files: 008/24-25 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 25, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8d12bf3ff54a"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or contains('abcdefghijmuz|', substring(., 27, 1))">Computer files: 008/26 (Type of computer file) takes: a, b, c, d, e, f, g, h, i, j, m, u, z or |. Found: &quot;<value-of select="substring(., 27, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bdc5a6abbc9d"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or contains(' |az', substring(., 28, 1))">Computer files: 008/27 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 28, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e0373dc6fe90"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or contains(' acfilmosuz|', substring(., 29, 1))">Computer files: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-355f93955ba4"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'm']) or not(string-length(.) = 40) or translate(substring(., 30, 6), ' |', '') = ''">Computer files: 008/29-34 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 30, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-97fd7181d6b8"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or translate(substring(., 19, 4), ' abcdefghijkmz', '') = '' or substring(., 19, 4) = '||||'">Maps: 008/18-21 (Relief) takes: #, a, b, c, d, e, f, g, i, j, k, m, z or ||||. Found: &quot;<value-of select="substring(., 19, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cd2292ee4614"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or substring(., 23, 2) = '  ' or substring(substring(., 23, 2), 1, 1) = 'a' and translate(substring(substring(., 23, 2), 2, 1), 'abcdefgmnpuz', '') = '' or substring(substring(., 23, 2), 1, 1) = 'b' and translate(substring(substring(., 23, 2), 2, 1), 'abcdefghijklorsuz', '') = '' or substring(substring(., 23, 2), 1, 1) = 'c' and translate(substring(substring(., 23, 2), 2, 1), 'abcepuz', '') = '' or substring(substring(., 23, 2), 1, 1) = 'd' and translate(substring(substring(., 23, 2), 2, 1), 'abcdefghl', '') = '' or substring(., 23, 2) = 'zz' or substring(., 23, 2) = '||'">Maps: 008/22-23 (Projection) takes: ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz or ||. Found: &quot;<value-of select="substring(., 23, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-90575e83201c"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or contains(' |efghpwz', substring(., 25, 1))">Maps: 008/24 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 25, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6e8d32973ffa"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or contains('abcdefgruz|', substring(., 26, 1))">Maps: 008/25 (Type of cartographic material) takes: a, b, c, d, e, f, g, r, u, z or |. Found: &quot;<value-of select="substring(., 26, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6f056beb6955"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or translate(substring(., 27, 2), ' |', '') = ''">Maps: 008/26-27 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 27, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8a224e56b9bf"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or contains(' acfilmosuz|', substring(., 29, 1))">Maps: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2673274388b0"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or contains(' abcdfoqrs|', substring(., 30, 1))">Maps: 008/29 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-14ef87fd5fda"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or contains(' |012', substring(., 31, 1))">Maps: 008/30 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 31, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a3d4e92d6607"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or contains('01|2', substring(., 32, 1))">Maps: 008/31 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 32, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-192efec05b3f"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or contains(' |', substring(., 33, 1))">Maps: 008/32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 33, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ff80cd2407c1"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f')]) or not(string-length(.) = 40) or translate(substring(., 34, 2), ' abcdefghjklmnopqrz', '') = '' or substring(., 34, 2) = '||'">Maps: 008/33-34 (Special format characteristics) takes: #, e, j, k, l, n, o, p, r, z or ||. Found: &quot;<value-of select="substring(., 34, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-91db493bc451"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or substring(., 19, 2) = 'an' or substring(substring(., 19, 2), 1, 1) = 'b' and translate(substring(substring(., 19, 2), 2, 1), 'dglt', '') = '' or substring(substring(., 19, 2), 1, 1) = 'c' and translate(substring(substring(., 19, 2), 2, 1), 'abcghlnoprstyz', '') = '' or substring(substring(., 19, 2), 1, 1) = 'd' and translate(substring(substring(., 19, 2), 2, 1), 'fv', '') = '' or substring(substring(., 19, 2), 1, 1) = 'f' and translate(substring(substring(., 19, 2), 2, 1), 'glmt', '') = '' or substring(., 19, 2) = 'gm' or substring(., 19, 2) = 'hy' or translate(substring(substring(., 19, 2), 1, 1), 'jw', '') = '' and substring(substring(., 19, 2), 2, 1) = 'z' or substring(substring(., 19, 2), 1, 1) = 'm' and translate(substring(substring(., 19, 2), 2, 1), 'cdioprsuz', '') = '' or substring(substring(., 19, 2), 1, 1) = 'n' and translate(substring(substring(., 19, 2), 2, 1), 'cn', '') = '' or substring(substring(., 19, 2), 1, 1) = 'o' and translate(substring(substring(., 19, 2), 2, 1), 'prv', '') = '' or substring(substring(., 19, 2), 1, 1) = 'p' and translate(substring(substring(., 19, 2), 2, 1), 'gmoprstv', '') = '' or substring(substring(., 19, 2), 1, 1) = 'r' and translate(substring(substring(., 19, 2), 2, 1), 'cdgipq', '') = '' or substring(substring(., 19, 2), 1, 1) = 's' and translate(substring(substring(., 19, 2), 2, 1), 'dgnptuy', '') = '' or substring(substring(., 19, 2), 1, 1) = 't' and translate(substring(substring(., 19, 2), 2, 1), 'cls', '') = '' or substring(., 19, 2) = 'uu' or substring(substring(., 19, 2), 1, 1) = 'v' and translate(substring(substring(., 19, 2), 2, 1), 'ir', '') = '' or substring(substring(., 19, 2), 1, 1) = 'z' and translate(substring(substring(., 19, 2), 2, 1), 'az', '') = '' or substring(., 19, 2) = '||'">Music: 008/18-19 (Form of composition) takes: an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz or ||. Found: &quot;<value-of select="substring(., 19, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-af227c760a56"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or contains('abcdeghijklmnpuz|', substring(., 21, 1))">Music: 008/20 (Format of music) takes: a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z or |. Found: &quot;<value-of select="substring(., 21, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-132403a9ae30"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or contains(' defnu|a', substring(., 22, 1))">Music: 008/21 (Music parts) takes: #, d, e, f, n, u or |. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-af685fab94e8"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or contains(' abcdefgj|uv', substring(., 23, 1))">Music: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-43748025ec7e"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or contains(' abcdfoqrs|ghixz', substring(., 24, 1))">Music: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ee965c65ab59"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or translate(substring(., 25, 6), ' abcdefghijklnrsz|', '') = ''">Music: 008/24-29 (Accompanying matter) takes: #, a, b, c, d, e, f, g, h, i, k, r, s, z or |. Found: &quot;<value-of select="substring(., 25, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9dfc1bc892f7"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or translate(substring(., 31, 2), ' abcdefghijklmnoprstz|', '') = ''">Music: 008/30-31 (Literary text for sound recordings) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z or |. Found: &quot;<value-of select="substring(., 31, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f588e7134c7a"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or contains(' |01', substring(., 33, 1))">Music: 008/32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 33, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-29a7cbac6f09"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or contains(' abcnu|', substring(., 34, 1))">Music: 008/33 (Transposition and arrangement) takes: #, a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-beafc7b87fac"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j')]) or not(string-length(.) = 40) or contains(' |', substring(., 35, 1))">Music: 008/34 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0259ba0508f1"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' abcdefghijkmqstuwz|', substring(., 19, 1))">Continuing resources: 008/18 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring(., 19, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-24e4ce394242"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains('nrux|', substring(., 20, 1))">Continuing resources: 008/19 (Regularity) takes: n, r, u, x or |. Found: &quot;<value-of select="substring(., 20, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9cb34ef7fccb"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' |0123456789uz', substring(., 21, 1))">Continuing resources: 008/20 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 21, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7136f9f2405c"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' dghjlmnprstw|', substring(., 22, 1))">Continuing resources: 008/21 (Type of continuing resource) takes: #, d, g, h, j, l, m, n, p, r, s, t, w or |. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e82c66ca57d8"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' abcdefoqs|ghixz', substring(., 23, 1))">Continuing resources: 008/22 (Form of original item) takes: #, a, b, c, d, e, f, o, q, s or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-df6a1f62d900"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' abcdfoqrs|ghiz', substring(., 24, 1))">Continuing resources: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1f816c4ac94c"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' 56abcdefghiklmnopqrstuvwyz|34', substring(., 25, 1))">Continuing resources: 008/24 (Nature of entire work) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 25, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6db4e92bb66b"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or translate(substring(., 26, 3), ' 3456abcdefghiklmnopqrstuvwyz', '') = '' or substring(., 26, 3) = '|||'">Continuing resources: 008/25-27 (Nature of contents) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |||. Found: &quot;<value-of select="substring(., 26, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-acca1d1689e5"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' acfilmosuz|n', substring(., 29, 1))">Continuing resources: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ea14e517db7f"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains('01|', substring(., 30, 1))">Continuing resources: 008/29 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4736ba74078c"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or translate(substring(., 31, 3), ' 01abcdefghijklmuz|', '') = ''">Continuing resources: 008/30-32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 31, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cd750c49ab4f"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains(' abcdefghijkluz|', substring(., 34, 1))">Continuing resources: 008/33 (Original alphabet or script of title) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, u, z or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-52c6cfe02331"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'a'] and ../marc:leader[1][string-length(.) = 24 and (substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's')]) or not(string-length(.) = 40) or contains('012|', substring(., 35, 1))">Continuing resources: 008/34 (Entry convention) takes: 0, 1, 2 or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3951582d13ec"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or substring(., 19, 3) = '---' or translate(substring(substring(., 19, 3), 1, 1), '0123456789', '') = '' and translate(substring(substring(., 19, 3), 2, 1), '0123456789', '') = '' and translate(substring(substring(., 19, 3), 3, 1), '0123456789', '') = '' or substring(., 19, 3) = 'nnn' or substring(., 19, 3) = '|||'">Visual materials: 008/18-20 (Running time for motion pictures and videorecordings) takes: ---, 000, 001-999, nnn or |||. Found: &quot;<value-of select="substring(., 19, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a06dc9553a18"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or contains(' |abu', substring(., 22, 1))">Visual materials: 008/21 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c399bedd24e3"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or contains(' abcdefgj|hkmpqrst', substring(., 23, 1))">Visual materials: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b66a1778f96a"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or translate(substring(., 24, 5), ' 01lmopqrsz|', '') = ''">Visual materials: 008/23-27 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 24, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7e9b14fdd058"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or contains(' acfilmosuz|n', substring(., 29, 1))">Visual materials: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-944330b7ac84"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or contains(' abcdfoqrs|', substring(., 30, 1))">Visual materials: 008/29 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-917d0751f695"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or translate(substring(., 31, 3), ' 01|', '') = ''">Visual materials: 008/30-32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 31, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a11c9d3fe081"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or contains('abcdfgiklmnopqrstvwz|e', substring(., 34, 1))">Visual materials: 008/33 (Type of visual material) takes: a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-90182a9a073d"
        test="not(../marc:leader[1][string-length(.) = 24 and (substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r')]) or not(string-length(.) = 40) or contains('aclnuz| ', substring(., 35, 1))">Visual materials: 008/34 (Technique) takes: a, c, l, n, u, z or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1ea894d21442"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'p']) or not(string-length(.) = 40) or translate(substring(., 19, 5), ' |', '') = ''">Mixed materials: 008/18-22 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 19, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5f6823979357"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'p']) or not(string-length(.) = 40) or contains(' abcdfoqrs|ghijptz', substring(., 24, 1))">Mixed materials: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-26f574027ad6"
        test="not(../marc:leader[1][string-length(.) = 24 and substring(., 7, 1) = 'p']) or not(string-length(.) = 40) or translate(substring(., 25, 11), ' abcdefu|', '') = ''">Mixed materials: 008/24-34 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 25, 11)"/>&quot;.</assert>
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
        test="not(contains(' 010 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 043 044 045 046 047 048 050 051 052 055 060 061 070 071 072 074 080 082 083 084 085 086 088 100 110 111 130 210 222 240 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 270 300 306 307 310 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 504 505 506 507 508 510 511 513 514 515 516 518 520 521 522 524 525 526 530 532 533 534 535 536 538 540 541 542 544 545 546 547 550 552 555 556 561 562 563 565 567 580 581 583 584 585 586 588 600 610 611 630 647 648 650 651 653 654 655 656 657 658 662 688 700 710 711 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 842 843 844 845 850 853 854 855 856 857 863 864 865 866 867 868 876 877 878 881 882 883 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '' or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '')))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '' or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-aa91c1ec04dd"
        test="not(contains(' 013 017 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7aae9cf6ab14"
        test="not(contains(' 013 015 017 018 020 022 023 024 026 027 028 030 031 032 033 034 035 036 037 038 040 041 043 044 045 046 050 052 055 060 070 072 080 082 083 084 085 086 088 100 110 111 130 210 211 212 214 222 240 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 653 654 655 656 657 658 662 688 700 710 711 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 842 843 844 845 851 852 853 854 855 856 857 863 864 865 866 867 868 876 877 878 881 882 ', concat(' ', @tag, ' '))) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-0ad33d296fd4"
        test="not(contains(' 016 024 052 082 083 852 856 857 ', concat(' ', $tag, ' ')) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '016' and @ind1 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-0e70683e37d4"
        test="not($tag = '017') or marc:subfield[@code = 'b']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): $b is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-beb7a6fa6def"
        test="not($tag = '017' and @ind2 = ' ') or not(marc:subfield[@code = 'i'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 8, $i is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-c820e8722bdc"
        test="not($tag = '024' and @ind1 = '0') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or translate(substring(., 13, 1), ' .,', '') = '' and string-length(.) &gt;= 13))])">When the first indicator is 0, <value-of select="$tag"/> $a (Standard number or code) takes: an ISRC of 12 characters, without hyphens. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or translate(substring(., 13, 1), ' .,', '') = '' and string-length(.) &gt;= 13))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-f81226109912"
        test="not($tag = '024' and @ind1 = '1') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or translate(substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1), ' .,', '') = '' and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])">When the first indicator is 1, <value-of select="$tag"/> $a (Standard number or code) takes: a UPC of 12 digits, or its middle 10, without hyphens or spaces. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or translate(substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1), ' .,', '') = '' and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-96e57e2e5af7"
        test="not($tag = '024' and @ind1 = '2') or not(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or translate(substring(., 11, 1), ' .,', '') = '' and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or translate(substring(., 14, 1), ' .,', '') = '' and string-length(.) &gt;= 14))])">When the first indicator is 2, <value-of select="$tag"/> $a (Standard number or code) takes: an ISMN: M or 9790, then 9 digits, without hyphens. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or translate(substring(., 11, 1), ' .,', '') = '' and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or translate(substring(., 14, 1), ' .,', '') = '' and string-length(.) &gt;= 14))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '024' and contains(' 0 1 2 3 4 8 ', concat(' ', @ind1, ' ')) and not(contains(@ind1, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-5798d2ad3cbb"
        test="not($tag = '030') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or translate(substring(., 7, 1), ' .,', '') = '' and string-length(.) &gt;= 7))])"><value-of select="$tag"/> $a (CODEN) takes: six capital letters or digits. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or translate(substring(., 7, 1), ' .,', '') = '' and string-length(.) &gt;= 7))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-e8808b6bd7d1"
        test="not($tag = '031' and marc:subfield[@code = 'p']) or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $p is present, $2 is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2cbea2ac854f"
        test="not($tag = '033') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and translate(substring(., 6, 1), '123456789', '') = '' or substring(., 5, 1) = '1' and translate(substring(., 6, 1), '012', '') = '' or translate(substring(., 5, 1), '01-', '') = '' and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and translate(substring(., 8, 1), '123456789', '') = '' or translate(substring(., 7, 1), '12', '') = '' and translate(substring(., 8, 1), '0123456789', '') = '' or substring(., 7, 1) = '3' and translate(substring(., 8, 1), '01', '') = '' or translate(substring(., 7, 1), '0123-', '') = '' and substring(., 8, 1) = '-') and (string-length(.) = 8 or (translate(substring(., 9, 1), '01', '') = '' and translate(substring(., 10, 1), '0123456789', '') = '' or substring(., 9, 1) = '2' and translate(substring(., 10, 1), '0123', '') = '') and translate(substring(., 11, 1), '012345', '') = '' and translate(substring(., 12, 1), '0123456789', '') = '' and (string-length(.) = 12 or string-length(.) = 17 and translate(substring(., 13, 1), '+-', '') = '' and translate(substring(., 14, 1), '01', '') = '' and translate(substring(., 15, 1), '0123456789', '') = '' and translate(substring(., 16, 1), '012345', '') = '' and translate(substring(., 17, 1), '0123456789', '') = '')))])"><value-of select="$tag"/> $a (Formatted date/time) takes: yyyymmdd, with a hyphen for each unknown digit, then any time, hhmm, and its offset, +hhmm or -hhmm. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and translate(substring(., 6, 1), '123456789', '') = '' or substring(., 5, 1) = '1' and translate(substring(., 6, 1), '012', '') = '' or translate(substring(., 5, 1), '01-', '') = '' and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and translate(substring(., 8, 1), '123456789', '') = '' or translate(substring(., 7, 1), '12', '') = '' and translate(substring(., 8, 1), '0123456789', '') = '' or substring(., 7, 1) = '3' and translate(substring(., 8, 1), '01', '') = '' or translate(substring(., 7, 1), '0123-', '') = '' and substring(., 8, 1) = '-') and (string-length(.) = 8 or (translate(substring(., 9, 1), '01', '') = '' and translate(substring(., 10, 1), '0123456789', '') = '' or substring(., 9, 1) = '2' and translate(substring(., 10, 1), '0123', '') = '') and translate(substring(., 11, 1), '012345', '') = '' and translate(substring(., 12, 1), '0123456789', '') = '' and (string-length(.) = 12 or string-length(.) = 17 and translate(substring(., 13, 1), '+-', '') = '' and translate(substring(., 14, 1), '01', '') = '' and translate(substring(., 15, 1), '0123456789', '') = '' and translate(substring(., 16, 1), '012345', '') = '' and translate(substring(., 17, 1), '0123456789', '') = '')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6bfaee0ec859"
        test="not($tag = '033' and @ind1 = ' ') or not(marc:subfield[@code = 'a'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $a is not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-de4962591c26"
        test="not($tag = '033' and @ind1 = '0') or count(marc:subfield[@code = 'a']) = 1"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $a occurs exactly once.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-8f7e1537e5f8"
        test="not($tag = '033' and (@ind1 = '1' or @ind1 = '2')) or count(marc:subfield[@code = 'a']) &gt;= 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 1 or 2, $a occurs at least 2 times.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-142b35c456c9"
        test="not($tag = '034') or not(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])"><value-of select="$tag"/> $a (Category of scale) takes: a, b or z. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2161a2953748"
        test="not($tag = '034') or not(marc:subfield[@code = 'j'][not(string-length(.) = 8 and translate(substring(., 1, 1), 'NS', '') = '' and translate(substring(., 2, 7), '0123456789', '') = '')])"><value-of select="$tag"/> $j (Declination - Northern limit) takes: N or S, then dddmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'j'][not(string-length(.) = 8 and translate(substring(., 1, 1), 'NS', '') = '' and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-e0ef162e9a67"
        test="not($tag = '034') or not(marc:subfield[@code = 'k'][not(string-length(.) = 8 and translate(substring(., 1, 1), 'NS', '') = '' and translate(substring(., 2, 7), '0123456789', '') = '')])"><value-of select="$tag"/> $k (Declination - Southern limit) takes: N or S, then dddmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'k'][not(string-length(.) = 8 and translate(substring(., 1, 1), 'NS', '') = '' and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2d5b65a012c7"
        test="not($tag = '034') or not(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $m (Right ascension - Eastern limit) takes: hours, minutes and seconds, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-341852e69f56"
        test="not($tag = '034') or not(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $n (Right ascension - Western limit) takes: hours, minutes and seconds, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-1215f200136e"
        test="not($tag = '034') or not(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $x (Beginning date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d7a3884cf5a3"
        test="not($tag = '034') or not(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $y (Ending date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-8a1f264b96fe"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'd']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $d is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-b3403519339b"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'e']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $e is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-901deeba8665"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'f']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $f is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-501962b99170"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'g']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $g is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-e0e59174b0f9"
        test="not($tag = '037' and marc:subfield[@code = 'a']) or marc:subfield[@code = 'b']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $a is present, $b is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-39732bcbfd0a"
        test="not(contains(' 041 047 048 072 342 377 600 610 611 630 647 648 650 651 655 656 657 688 866 867 868 ', concat(' ', $tag, ' ')) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="not(contains(' 041 047 048 377 688 ', concat(' ', $tag, ' ')) and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-c002270ba949"
        test="not(contains(' 043 044 ', concat(' ', $tag, ' ')) and not(marc:subfield[@code = 'b'])) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When there is no $b, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-5f1a4378dc12"
        test="not($tag = '045') or not(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and translate(substring(., 2, 1), '0-', '') = '' or translate(substring(., 1, 1), 'bcdefghijklmnopqrstuvwxy', '') = '' and translate(substring(., 2, 1), '0123456789-', '') = '') and (substring(., 3, 1) = 'a' and translate(substring(., 4, 1), '0-', '') = '' or translate(substring(., 3, 1), 'bcdefghijklmnopqrstuvwxy', '') = '' and translate(substring(., 4, 1), '0123456789-', '') = ''))])"><value-of select="$tag"/> $a (Time period code) takes: two codes from the table of periods, such as x5x6 or t-v-. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and translate(substring(., 2, 1), '0-', '') = '' or translate(substring(., 1, 1), 'bcdefghijklmnopqrstuvwxy', '') = '' and translate(substring(., 2, 1), '0123456789-', '') = '') and (substring(., 3, 1) = 'a' and translate(substring(., 4, 1), '0-', '') = '' or translate(substring(., 3, 1), 'bcdefghijklmnopqrstuvwxy', '') = '' and translate(substring(., 4, 1), '0123456789-', '') = ''))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-ae42d12b842e"
        test="not($tag = '045') or not(marc:subfield[@code = 'b'][not(translate(substring(., 1, 1), 'cd', '') = '' and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and translate(substring(., 7, 1), '123456789', '') = '' or substring(., 6, 1) = '1' and translate(substring(., 7, 1), '012', '') = '') and (string-length(.) = 7 or (substring(., 8, 1) = '0' and translate(substring(., 9, 1), '123456789', '') = '' or translate(substring(., 8, 1), '12', '') = '' and translate(substring(., 9, 1), '0123456789', '') = '' or substring(., 8, 1) = '3' and translate(substring(., 9, 1), '01', '') = '') and (string-length(.) = 9 or string-length(.) = 11 and (translate(substring(., 10, 1), '01', '') = '' and translate(substring(., 11, 1), '0123456789', '') = '' or substring(., 10, 1) = '2' and translate(substring(., 11, 1), '0123', '') = '')))))])"><value-of select="$tag"/> $b (Formatted 9999 B.C. through C.E. time period) takes: c (B.C.) or d (C.E.), then yyyy, yyyymm, yyyymmdd or yyyymmddhh. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(translate(substring(., 1, 1), 'cd', '') = '' and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and translate(substring(., 7, 1), '123456789', '') = '' or substring(., 6, 1) = '1' and translate(substring(., 7, 1), '012', '') = '') and (string-length(.) = 7 or (substring(., 8, 1) = '0' and translate(substring(., 9, 1), '123456789', '') = '' or translate(substring(., 8, 1), '12', '') = '' and translate(substring(., 9, 1), '0123456789', '') = '' or substring(., 8, 1) = '3' and translate(substring(., 9, 1), '01', '') = '') and (string-length(.) = 9 or string-length(.) = 11 and (translate(substring(., 10, 1), '01', '') = '' and translate(substring(., 11, 1), '0123456789', '') = '' or substring(., 10, 1) = '2' and translate(substring(., 11, 1), '0123', '') = '')))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-506fe16aa953"
        test="not($tag = '045') or not(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $c (Formatted pre-9999 B.C. time period) takes: a number of years, in digits alone. Found: &quot;<value-of select="(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-0b2c205417d7"
        test="not($tag = '045' and @ind1 = ' ') or not(marc:subfield[contains('bc', @code)])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $b and $c are not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-ff34ae6b5607"
        test="not($tag = '045' and @ind1 = '0') or count(marc:subfield[contains('bc', @code)]) = 1"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $b and $c together occur exactly once.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-8c3d2b9c82d5"
        test="not($tag = '045' and @ind1 = '1') or count(marc:subfield[contains('bc', @code)]) &gt;= 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 1, $b and $c together occur at least 2 times.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-433aa38975cc"
        test="not($tag = '045' and @ind1 = '2') or count(marc:subfield[contains('bc', @code)]) = 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 2, $b and $c together occur exactly 2 times.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-42de69029bb0"
        test="not($tag = '046') or not(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])"><value-of select="$tag"/> $a (Type of date code) takes: i, k, m, n, p, q, r, s, t or x. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-894d3d2413ea"
        test="not($tag = '047' and @ind2 = ' ' and not(marc:subfield[@code = '2'])) or not(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])">When the second indicator is # and there is no $2, <value-of select="$tag"/> $a (Form of musical composition code) takes: an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz or ||. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '052' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9357ba0f511c"
        test="not($tag = '055' and contains(' 0 1 2 3 4 5 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 6, 7, 8 or 9, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="not($tag = '072' and (@ind2 = '0' or @ind2 = ' ')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-323643ab4f6d"
        test="not($tag = '085' and marc:subfield[@code = 'r']) or count(marc:subfield[contains('st', @code)]) &gt;= 1"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $r is present, $s and $t together occur at least once.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-4afed9ebe40b"
        test="not($tag = '086' and @ind1 = ' ') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-faedf7865df5"
        test="not($tag = '086' and (@ind1 = '0' or @ind1 = '1')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not #, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-d0fa7150157c"
        test="not(contains(' 100 600 700 ', concat(' ', $tag, ' ')) and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-b420cf977e7d"
        test="not($tag = '246' and contains(' 0 1 2 3 4 5 6 7 8 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = 'i'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not #, $i is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-3df281b6c833"
        test="not($tag = '246' and (@ind2 = '0' or @ind2 = '1')) or not(marc:subfield[@code = 'f'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 0 or 1, $f is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-fc24a9fb345a"
        test="not($tag = '263') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and translate(substring(substring(., string-length(.) - 1), 2, 1), '123456789', '') = '' or substring(substring(., string-length(.) - 1), 1, 1) = '1' and translate(substring(substring(., string-length(.) - 1), 2, 1), '012', '') = '' or substring(., string-length(.) - 1) = '--'))])"><value-of select="$tag"/> $a (Projected publication date) takes: a date, yyyymm or the older yymm, with a hyphen for each unknown digit. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and translate(substring(substring(., string-length(.) - 1), 2, 1), '123456789', '') = '' or substring(substring(., string-length(.) - 1), 1, 1) = '1' and translate(substring(substring(., string-length(.) - 1), 2, 1), '012', '') = '' or substring(., string-length(.) - 1) = '--'))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-0651f60aa136"
        test="not($tag = '270' and @ind2 = '7') or marc:subfield[@code = 'i']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $i is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-84b3866778d8"
        test="not($tag = '306') or not(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $a (Playing time) takes: a duration, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="not($tag = '342' and contains(' 0 1 2 3 4 5 6 8 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-5c88a957228d"
        test="not($tag = '362' and @ind1 = '0') or not(marc:subfield[@code = 'z'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 1, $z is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-4e1b4776bf4f"
        test="not($tag = '365') or not(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $f (Price effective from) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-80eb5cceccdd"
        test="not($tag = '365') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Price effective until) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-69c8bce2d807"
        test="not($tag = '366') or not(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $b (Detailed date of publication) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-c967ed0a6000"
        test="not($tag = '366') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Expected next availability date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-40c11ba39c90"
        test="not($tag = '366') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Date made out of print) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-590ef859612a"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(string-length(.) = 15)])"><value-of select="$tag"/> $7 (Fixed-length data elements of reproduction) takes: 15 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) = 15)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0854d292212a"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains('bcdeikmnpqrstu|', substring(., 1, 1)))])"><value-of select="$tag"/> $7/00 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains('bcdeikmnpqrstu|', substring(., 1, 1)))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b41adfefc2c3"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) = 15) or translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||')])"><value-of select="$tag"/> $7/01-04 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||')])[1], 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3c1044a57224"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) = 15) or translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||')])"><value-of select="$tag"/> $7/05-08 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||')])[1], 6, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4401f33c2393"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)))])"><value-of select="$tag"/> $7/12 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, n, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)))])[1], 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bab224a0b3e2"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' nrux|', substring(., 14, 1)))])"><value-of select="$tag"/> $7/13 (Regularity) takes: #, n, r, u, x or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' nrux|', substring(., 14, 1)))])[1], 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-efc63e18cc87"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' abcdfoqrs|ghiz', substring(., 15, 1)))])"><value-of select="$tag"/> $7/14 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' abcdfoqrs|ghiz', substring(., 15, 1)))])[1], 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="not(contains(' 600 610 611 630 647 648 650 651 655 ', concat(' ', $tag, ' ')) and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="true()"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-c83fc6cb241b"
        test="not(contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])"><value-of select="$tag"/> $7 (Control subfield) takes: 1 to 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3dff60dd3d26"
        test="not(contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or contains('cmnpu|', substring(., 1, 1)))])"><value-of select="$tag"/> $7/00 (Type of main entry heading) takes: c, m, n, p, u or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or contains('cmnpu|', substring(., 1, 1)))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a188c776810e"
        test="not(contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 1 or contains('0123n|', substring(., 2, 1)))])"><value-of select="$tag"/> $7/01 (Form of name) takes: 0, 1, 2, 3, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 1 or contains('0123n|', substring(., 2, 1)))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f28f3d1dfc31"
        test="not(contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 2 or contains('acdefgijkmoprt|b', substring(., 3, 1)))])"><value-of select="$tag"/> $7/02 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 2 or contains('acdefgijkmoprt|b', substring(., 3, 1)))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2024a8469385"
        test="not(contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 3 or contains('abcdims|p', substring(., 4, 1)))])"><value-of select="$tag"/> $7/03 (Bibliographic level) takes: a, b, c, d, i, m, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 3 or contains('abcdims|p', substring(., 4, 1)))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-dc9ddd340bcb"
        test="not(contains(' 800 810 811 830 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])"><value-of select="$tag"/> $7 (Control subfield) takes: 1 or 2 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-693a269ea6d1"
        test="not(contains(' 800 810 811 830 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2) or contains('acdefgijkmoprt|', substring(., 1, 1)))])"><value-of select="$tag"/> $7/00 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2) or contains('acdefgijkmoprt|', substring(., 1, 1)))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ddfa4c5c71e7"
        test="not(contains(' 800 810 811 830 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2) or string-length(.) &lt;= 1 or contains('abcdims|', substring(., 2, 1)))])"><value-of select="$tag"/> $7/01 (Bibliographic level) takes: a, b, c, d, i, m, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2) or string-length(.) &lt;= 1 or contains('abcdims|', substring(., 2, 1)))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-d0fa7150157c"
        test="not($tag = '800' and (@ind1 = '1' or @ind1 = '3')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-9343089a0653"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(string-length(.) = 4)])"><value-of select="$tag"/> $a (Type of record) takes: 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b4e7b925e022"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or contains('uvxy', substring(., 1, 1)))])"><value-of select="$tag"/> $a/00 (Type of record) takes: u, v, x or y. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or contains('uvxy', substring(., 1, 1)))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-42a457474a5a"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or translate(substring(., 2, 2), ' ', '') = '')])"><value-of select="$tag"/> $a/01-02 (Undefined character positions) takes: #. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or translate(substring(., 2, 2), ' ', '') = '')])[1], 2, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-69584a49fb7f"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or contains(' a', substring(., 4, 1)))])"><value-of select="$tag"/> $a/03 (Character coding scheme) takes: # or a. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or contains(' a', substring(., 4, 1)))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-105a5da32fed"
        test="not($tag = '841') or not(marc:subfield[@code = 'b'][not(string-length(.) = 32)])"><value-of select="$tag"/> $b (Fixed-length data elements) takes: 32 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 32)])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-2792e58b7be4"
        test="not($tag = '841') or not(marc:subfield[@code = 'e'][not(string-length(.) = 1)])"><value-of select="$tag"/> $e (Encoding level) takes: 1 character. Found: &quot;<value-of select="(marc:subfield[@code = 'e'][not(string-length(.) = 1)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5ca3ff1ffd55"
        test="not($tag = '841') or not(marc:subfield[@code = 'e'][not(not(string-length(.) = 1) or contains('12345muz', substring(., 1, 1)))])"><value-of select="$tag"/> $e/00 (Encoding level) takes: 1, 2, 3, 4, 5, m, u or z. Found: &quot;<value-of select="substring((marc:subfield[@code = 'e'][not(not(string-length(.) = 1) or contains('12345muz', substring(., 1, 1)))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-0e4649bf594b"
        test="not($tag = '852') or not(marc:subfield[@code = 'f'][not(translate(substring(., 1, 1), 'lp', '') = '' and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and translate(substring(., string-length(.) - 0), 'eimswy', '') = '')])"><value-of select="$tag"/> $f (Coded location qualifier) takes: l or p, any number of units, then e, i, m, s, w or y, such as l2y. Found: &quot;<value-of select="(marc:subfield[@code = 'f'][not(translate(substring(., 1, 1), 'lp', '') = '' and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and translate(substring(., string-length(.) - 0), 'eimswy', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-1cf6aacc7aa5"
        test="not($tag = '852') or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])"><value-of select="$tag"/> $8 (Sequence number) takes: a number, such as 1 or 1.5. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '852' and contains('¡ ¡0¡1¡2¡3¡4¡5¡6¡8¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8d2592137e84"
        test="not(contains(' 853 854 855 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $u (Bibliographic units per next higher level) takes: und, var or a number of parts. Found: &quot;<value-of select="(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-940bd9a600aa"
        test="not(contains(' 853 854 855 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])"><value-of select="$tag"/> $v (Numbering continuity) takes: c or r. Found: &quot;<value-of select="(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fdf46359d577"
        test="not(contains(' 853 854 855 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $w (Frequency) takes: a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, w, x or a number of issues a year. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '856' and contains('¡ ¡0¡1¡2¡3¡4¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-31a1115be3e3"
        test="not($tag = '857' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '4')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3eca13f21c6b"
        test="not(contains(' 863 864 865 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])"><value-of select="$tag"/> $w (Break indicator) takes: g or n. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9088d6e7bf56"
        test="not(contains(' 866 867 868 ', concat(' ', $tag, ' ')) and (@ind2 = '0' or @ind2 = '1' or @ind2 = '2')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7cc55a88a502"
        test="not(contains(' 876 877 878 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Date acquired) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-dcf191017188"
        test="not($tag = '883') or not(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or translate(substring(., 2, 1), '.,', '') = '' and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1), '.,', '') = '' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])"><value-of select="$tag"/> $c (Confidence value) takes: a number from 0 to 1. Found: &quot;<value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or translate(substring(., 2, 1), '.,', '') = '' and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1), '.,', '') = '' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-ee7796dee90f"
        test="not($tag = '883') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Creation date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d8a7958b15b3"
        test="not($tag = '883') or not(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $x (Validity end date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-8efa143ca946"
        test="not($tag = '884') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Conversion date/time) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-62f4bfe99dde"
        test="not($tag = '885') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Generation date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-7653ffc307c8"
        test="not($tag = '886' and @ind1 = '0') or not(marc:subfield[@code = 'a'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $a is not allowed.</assert>
    </rule>
  </pattern>
  <pattern id="check-digits">
    <rule context="marc:datafield[@tag = '020']/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e9fb38124980"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">020 $a (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '020-')]/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e9fb38124980"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">020 $a (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '022']/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-62dbc62e8850"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">022 $a (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '022']/marc:subfield[@code = 'l']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-c907f7501315"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">022 $l (ISSN-L) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '022-')]/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-62dbc62e8850"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">022 $a (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '022-')]/marc:subfield[@code = 'l']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-c907f7501315"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">022 $l (ISSN-L) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '023']/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-91202921ea37"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">023 $a (Cluster ISSN) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '023-')]/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-91202921ea37"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">023 $a (Cluster ISSN) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '024']/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-88689614934e"
        test="not(parent::*[@ind1 = '3']) or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">When the first indicator is 3, 024 $a (Standard number or code) takes: a valid EAN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '024-')]/marc:subfield[@code = 'a']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-88689614934e"
        test="not(parent::*[@ind1 = '3']) or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">When the first indicator is 3, 024 $a (Standard number or code) takes: a valid EAN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '247']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-4c5ca2136bd8"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">247 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '247-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-4c5ca2136bd8"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">247 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '400']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0fa13522184b"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">400 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '400-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0fa13522184b"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">400 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '410']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-b07040dfbac3"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">410 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '410-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-b07040dfbac3"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">410 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '411']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-eb4e9e9a5173"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">411 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '411-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-eb4e9e9a5173"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">411 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '440']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-ce07a0eddcde"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">440 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '440-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-ce07a0eddcde"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">440 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '490']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-8d3608ebc9ed"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">490 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '490-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-8d3608ebc9ed"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">490 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '510']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-1791e170dbc7"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">510 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '510-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-1791e170dbc7"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">510 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '534']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-b15faeb28f73"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">534 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '534']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-09d34c490434"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">534 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '534-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-b15faeb28f73"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">534 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '534-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-09d34c490434"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">534 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '556']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0a9409bb1202"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">556 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '556-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0a9409bb1202"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">556 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '581']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-8b8f81079862"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">581 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '581-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-8b8f81079862"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">581 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '700']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-1fefff21430c"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">700 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '700-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-1fefff21430c"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">700 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '710']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d6429c23dded"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">710 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '710-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d6429c23dded"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">710 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '711']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-51902bb688a4"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">711 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '711-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-51902bb688a4"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">711 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '730']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-329a1c0f2306"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">730 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '730-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-329a1c0f2306"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">730 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '760']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-bbbd65844db6"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">760 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '760-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-bbbd65844db6"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">760 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '762']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-1510e5a4bb65"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">762 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '762-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-1510e5a4bb65"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">762 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '765']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0a56491bad1e"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">765 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '765']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-afcc2f5331aa"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">765 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '765-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0a56491bad1e"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">765 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '765-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-afcc2f5331aa"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">765 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '767']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-fe4e18fddea4"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">767 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '767']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-3055fc7d9f48"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">767 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '767-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-fe4e18fddea4"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">767 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '767-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-3055fc7d9f48"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">767 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '770']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-aa059e9f8ed3"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">770 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '770']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-da9ff720e3de"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">770 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '770-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-aa059e9f8ed3"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">770 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '770-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-da9ff720e3de"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">770 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '772']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d9f1155db995"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">772 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '772']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-b2387a7fd2f5"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">772 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '772-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d9f1155db995"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">772 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '772-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-b2387a7fd2f5"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">772 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '773']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-3b3fddf45e96"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">773 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '773']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-78b63b695fc8"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">773 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '773-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-3b3fddf45e96"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">773 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '773-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-78b63b695fc8"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">773 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '774']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d3312f8f98a7"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">774 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '774']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-07d6bc374ab2"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">774 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '774-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d3312f8f98a7"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">774 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '774-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-07d6bc374ab2"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">774 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '775']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-331a863bbc4d"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">775 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '775']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-6a15bc385390"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">775 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '775-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-331a863bbc4d"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">775 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '775-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-6a15bc385390"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">775 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '776']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-355ffa928681"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">776 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '776']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-162e83f5d74c"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">776 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '776-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-355ffa928681"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">776 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '776-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-162e83f5d74c"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">776 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '777']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-dbc0bd9df57e"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">777 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '777']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d200912e6b9b"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">777 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '777-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-dbc0bd9df57e"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">777 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '777-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d200912e6b9b"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">777 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '780']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e3f86dc44f6e"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">780 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '780']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-84b5be843c5a"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">780 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '780-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e3f86dc44f6e"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">780 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '780-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-84b5be843c5a"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">780 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '785']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-639468530e39"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">785 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '785']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e50cdf21bb27"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">785 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '785-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-639468530e39"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">785 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '785-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e50cdf21bb27"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">785 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '786']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-56e055a839a2"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">786 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '786']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-ab4156980b17"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">786 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '786-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-56e055a839a2"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">786 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '786-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-ab4156980b17"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">786 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '787']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-8b4e650f301c"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">787 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '787']/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-fb5d4a7ae7bf"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">787 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '787-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-8b4e650f301c"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">787 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '787-')]/marc:subfield[@code = 'z']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-fb5d4a7ae7bf"
        test="not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">787 $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '788']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-3893d583c495"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">788 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '788-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-3893d583c495"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">788 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '800']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e6dcb9c75391"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">800 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '800-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e6dcb9c75391"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">800 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '810']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-57a69894fc23"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">810 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '810-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-57a69894fc23"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">810 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '811']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-ee1395e93544"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">811 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '811-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-ee1395e93544"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">811 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '830']/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-03f8f0f426b0"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">830 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880' and starts-with(string(marc:subfield[@code = '6'][1]), '830-')]/marc:subfield[@code = 'x']">
      <let name="start" value="substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', .), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="translate(substring($after, 1, 1), 'Xx', '') = '' and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-03f8f0f426b0"
        test="not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0">830 $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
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
      <assert role="error" flag="invalidLinkage" diagnostics="fr-e915c5e0163b"
        test="not(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and translate(substring(., 5, 1), '0123456789', '') = '' and string-length(.) &gt;= 5 and (contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(contains(' LDR 490 ', concat(' ', substring(., 1, 3), ' ')))))])">880 $6 must start with the tag of a data field, a hyphen and a number. Found: &quot;<value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and translate(substring(., 5, 1), '0123456789', '') = '' and string-length(.) &gt;= 5 and (contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(contains(' LDR 490 ', concat(' ', substring(., 1, 3), ' ')))))])[1]"/>&quot;.</assert>
    </rule>
  </pattern>
  <pattern id="partners-880">
    <rule context="marc:record/marc:datafield[@tag = '880']">
      <let name="link" value="string(marc:subfield[@code = '6'][1])"/>
      <let name="original" value="substring($link, 1, 3)"/>
      <let name="number" value="substring-before(concat(substring($link, 5), ' '), substring(translate(concat(substring($link, 5), ' '), '0123456789', ''), 1, 1))"/>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-4e19ee138051"
        test="not($number != '' and $number != '00' and substring($link, 4, 1) = '-' and contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', $original, ' '))) or ../marc:datafield[@tag = $original][starts-with(string(marc:subfield[@code = '6'][1]), concat('880', '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link"/>&quot;.</assert>
    </rule>
    <rule context="marc:record/marc:datafield[@tag != '880'][starts-with(string(marc:subfield[@code = '6'][1]), '880-')]">
      <let name="link" value="string(marc:subfield[@code = '6'][1])"/>
      <let name="original" value="string(@tag)"/>
      <let name="number" value="substring-before(concat(substring($link, 5), ' '), substring(translate(concat(substring($link, 5), ' '), '0123456789', ''), 1, 1))"/>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-420afd9990ea"
        test="not($number != '' and $number != '00' and substring($link, 4, 1) = '-' and contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', $original, ' '))) or ../marc:datafield[@tag = '880'][starts-with(string(marc:subfield[@code = '6'][1]), concat($original, '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link"/>&quot;.</assert>
    </rule>
  </pattern>
  <diagnostics>
    <diagnostic id="fr-23bef05ea592" xml:lang="fr">Le document ne contient ni notice ni collection dans l'espace de noms MARCXML.</diagnostic>
    <diagnostic id="fr-8cf3282c087c" xml:lang="fr">Une notice doit avoir un guide et un seul.</diagnostic>
    <diagnostic id="fr-00e1415a9743" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])[1])"/> ».</diagnostic>
    <diagnostic id="fr-2433e969f25e" xml:lang="fr">Du texte se trouve hors de toute valeur. Valeur trouvée : « <value-of select="normalize-space((text()[normalize-space()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-305440ea97af" xml:lang="fr">Une zone non répétable est répétée. Valeur trouvée : « <value-of select="(*[contains(' 001 003 005 008 010 011 018 036 038 040 042 044 045 066 100 110 111 130 240 241 243 245 254 256 261 262 263 265 306 315 350 357 507 514 517 523 537 841 842 844 882 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/> ».</diagnostic>
    <diagnostic id="fr-f36e723c1b44" xml:lang="fr">245 est obligatoire.</diagnostic>
    <diagnostic id="fr-daf9d4f5c1c4" xml:lang="fr">100, 110, 111 et 130 figurent en tout au plus une fois.</diagnostic>
    <diagnostic id="fr-dff15c6c8243" xml:lang="fr">Lorsque 130 est présente, 240 n'est pas permise.</diagnostic>
    <diagnostic id="fr-e9e5557a56f7" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[true()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-79368d245fea" xml:lang="fr">L'étiquette d'une zone doit compter trois lettres ou chiffres, et ne pas être celle du guide. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-075405e652dc" xml:lang="fr">Le format n'admet pas cette zone. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-6057bdaf021f" xml:lang="fr">Cette étiquette est celle d'une zone de données. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-b5aaf9ce4e49" xml:lang="fr">Cette étiquette est celle d'une zone de contrôle. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-c82c792585d0" xml:lang="fr">Chaque indicateur doit compter un caractère.</diagnostic>
    <diagnostic id="fr-3f8c5a68c918" xml:lang="fr">Une zone de données doit avoir une sous-zone.</diagnostic>
    <diagnostic id="fr-0c0317cb1a94" xml:lang="fr">Un code de sous-zone doit compter un caractère. Valeur trouvée : « <value-of select="(marc:subfield[not(string-length(@code) = 1)])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-710a72577cb5" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[not(self::marc:subfield)])[1])"/> ».</diagnostic>
    <diagnostic id="fr-5d711d1dee59" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((marc:subfield/*[true()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-7561a17b7b54" xml:lang="fr">LDR (Guide) admet : 24 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-44be96181b3b" xml:lang="fr">LDR/00-04 (Longueur de l'enregistrement) admet : cinq chiffres, ou des blancs hors ISO 2709. Valeur trouvée : « <value-of select="substring(., 1, 5)"/> ».</diagnostic>
    <diagnostic id="fr-3b8eb681e303" xml:lang="fr">LDR/05 (Statut de la notice) admet : a, c, d, n ou p. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-62ada7a1f2c1" xml:lang="fr">LDR/06 (Type de notice) admet : a, c, d, e, f, g, i, j, k, m, o, p, r ou t. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4309b2a828e5" xml:lang="fr">LDR/07 (Niveau bibliographique) admet : a, b, c, d, i, m ou s. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ebb149aed800" xml:lang="fr">LDR/08 (Genre de méthode) admet : # ou a. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ef28a9908d6c" xml:lang="fr">LDR/09 (Système de codage des caractères) admet : # ou a. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b05d09114797" xml:lang="fr">LDR/10 (Compte des indicateurs) admet : 2. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f861fb31f252" xml:lang="fr">LDR/11 (Compte des codes de sous-zones) admet : 2. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6c8f14471607" xml:lang="fr">LDR/12-16 (Adresse de base des données) admet : cinq chiffres, ou des blancs hors ISO 2709. Valeur trouvée : « <value-of select="substring(., 13, 5)"/> ».</diagnostic>
    <diagnostic id="fr-06f2bf654b33" xml:lang="fr">LDR/17 (Niveau d'enregistrement) admet : #, 1, 2, 3, 4, 5, 7, 8, u ou z. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8c52d3f96fb9" xml:lang="fr">LDR/18 (Forme de catalogage descriptif) admet : #, a, c, i, n ou u. Valeur trouvée : « <value-of select="substring(., 19, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cb637e9a3358" xml:lang="fr">LDR/19 (Niveau de la notice d'une ressource en plusieurs parties) admet : #, a, b ou c. Valeur trouvée : « <value-of select="substring(., 20, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9a630e101692" xml:lang="fr">LDR/20 (Longueur du segment « longueur de la zone ») admet : 4. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7759d82dd1aa" xml:lang="fr">LDR/21 (Longueur du segment « position du premier caractère ») admet : 5. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ada23a4161a6" xml:lang="fr">LDR/22 (Longueur du segment défini par l'application) admet : 0. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-691c46e067f1" xml:lang="fr">LDR/23 (Non défini) admet : 0. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bb2072f2d9e6" xml:lang="fr">005 (Date et heure de la dernière transaction) admet : une date et une heure, aaaammjjhhmmss.f. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-95e983bbc47b" xml:lang="fr">006 (Éléments de données de longueur fixe - Caractéristiques matérielles additionnelles) admet : 18 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-3ed81b511c93" xml:lang="fr">006/00 (Genre de matériel) admet : a, c, d, e, f, g, i, j, k, m, o, p, r, s ou t. Valeur trouvée : « <value-of select="substring(., 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2862a2fd0d1b" xml:lang="fr">Livres : 006/01-04 (Illustrations) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p ou |. Valeur trouvée : « <value-of select="substring(., 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-be30d863cd59" xml:lang="fr">Livres : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dd28913b2e7c" xml:lang="fr">Livres : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-180cb7f4b74c" xml:lang="fr">Livres : 006/07-10 (Nature du contenu) admet : #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 4)"/> ».</diagnostic>
    <diagnostic id="fr-818a9adebf9a" xml:lang="fr">Livres : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-712b5e30b424" xml:lang="fr">Livres : 006/12 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9177c380de2a" xml:lang="fr">Livres : 006/13 (Mélanges) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-921e08075bd5" xml:lang="fr">Livres : 006/14 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4dc3a2bfa7b7" xml:lang="fr">Livres : 006/15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a027711681e6" xml:lang="fr">Livres : 006/16 (Genre littéraire) admet : 0, 1, d, e, f, h, i, j, m, p, s, u ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8a0fd6617dc8" xml:lang="fr">Livres : 006/17 (Biographie) admet : #, a, b, c, d ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-225aa562cab4" xml:lang="fr">Fichiers d'ordinateur : 006/01-04 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-b194ce81fe16" xml:lang="fr">Fichiers d'ordinateur : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6bb340088c18" xml:lang="fr">Fichiers d'ordinateur : 006/06 (Support matériel du document) admet : #, o, q ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-90fba402599f" xml:lang="fr">Fichiers d'ordinateur : 006/07-08 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 8, 2)"/> ».</diagnostic>
    <diagnostic id="fr-e687657f0957" xml:lang="fr">Fichiers d'ordinateur : 006/09 (Genre de fichier d'ordinateur) admet : a, b, c, d, e, f, g, h, i, j, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3ded406f0387" xml:lang="fr">Fichiers d'ordinateur : 006/10 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2a30ae3399df" xml:lang="fr">Fichiers d'ordinateur : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f8c175855461" xml:lang="fr">Fichiers d'ordinateur : 006/12-17 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 13, 6)"/> ».</diagnostic>
    <diagnostic id="fr-b71b79dce9c3" xml:lang="fr">Cartes géographiques : 006/01-04 (Relief) admet : #, a, b, c, d, e, f, g, i, j, k, m, z ou ||||. Valeur trouvée : « <value-of select="substring(., 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-1a3e2ce3d90f" xml:lang="fr">Cartes géographiques : 006/05-06 (Projection) admet : ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz ou ||. Valeur trouvée : « <value-of select="substring(., 6, 2)"/> ».</diagnostic>
    <diagnostic id="fr-9908e83c9733" xml:lang="fr">Cartes géographiques : 006/07 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5b5521c68e6a" xml:lang="fr">Cartes géographiques : 006/08 (Genre de matériel cartographique) admet : a, b, c, d, e, f, g, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a001fdd28f62" xml:lang="fr">Cartes géographiques : 006/09-10 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 10, 2)"/> ».</diagnostic>
    <diagnostic id="fr-cafcd0c2ecc4" xml:lang="fr">Cartes géographiques : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5d8057a4486e" xml:lang="fr">Cartes géographiques : 006/12 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7f2a9d478d95" xml:lang="fr">Cartes géographiques : 006/13 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-88a8bae5f89e" xml:lang="fr">Cartes géographiques : 006/14 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0f32837980c1" xml:lang="fr">Cartes géographiques : 006/15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-03505c7ac08f" xml:lang="fr">Cartes géographiques : 006/16-17 (Caractéristiques spéciales du support) admet : #, e, j, k, l, n, o, p, r, z ou ||. Valeur trouvée : « <value-of select="substring(., 17, 2)"/> ».</diagnostic>
    <diagnostic id="fr-92e9b5875c16" xml:lang="fr">Musique : 006/01-02 (Forme musicale) admet : an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz ou ||. Valeur trouvée : « <value-of select="substring(., 2, 2)"/> ».</diagnostic>
    <diagnostic id="fr-01f715df24fe" xml:lang="fr">Musique : 006/03 (Support de la musique) admet : a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e1252430ebd3" xml:lang="fr">Musique : 006/04 (Parties musicales) admet : #, d, e, f, n, u ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1abb254a107a" xml:lang="fr">Musique : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4cb025d7cae3" xml:lang="fr">Musique : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3c036b5b43c0" xml:lang="fr">Musique : 006/07-12 (Texte d'accompagnement) admet : #, a, b, c, d, e, f, g, h, i, k, r, s, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 6)"/> ».</diagnostic>
    <diagnostic id="fr-f70f4dafc08a" xml:lang="fr">Musique : 006/13-14 (Texte littéraire pour enregistrements sonores) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z ou |. Valeur trouvée : « <value-of select="substring(., 14, 2)"/> ».</diagnostic>
    <diagnostic id="fr-1fad2704a7b5" xml:lang="fr">Musique : 006/15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8711f29c5d00" xml:lang="fr">Musique : 006/16 (Transposition et arrangement) admet : #, a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-29609b8fc785" xml:lang="fr">Musique : 006/17 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-08b9eded09a8" xml:lang="fr">Ressources continues : 006/01 (Périodicité) admet : #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-70ba75ada452" xml:lang="fr">Ressources continues : 006/02 (Régularité) admet : n, r, u, x ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b9f0dc82ed6d" xml:lang="fr">Ressources continues : 006/03 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bed3207b4e6f" xml:lang="fr">Ressources continues : 006/04 (Type de ressource continue) admet : #, d, g, h, j, l, m, n, p, r, s, t, w ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-519cebfb53f8" xml:lang="fr">Ressources continues : 006/05 (Support matériel du document original) admet : #, a, b, c, d, e, f, o, q, s ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2a13e6ee0dd8" xml:lang="fr">Ressources continues : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-959d8fbc0be5" xml:lang="fr">Ressources continues : 006/07 (Nature de l'ouvrage entier) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1ba7a66dc8e6" xml:lang="fr">Ressources continues : 006/08-10 (Nature du contenu) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |||. Valeur trouvée : « <value-of select="substring(., 9, 3)"/> ».</diagnostic>
    <diagnostic id="fr-2a8c94571498" xml:lang="fr">Ressources continues : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d70873fb6fbe" xml:lang="fr">Ressources continues : 006/12 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0db608db044e" xml:lang="fr">Ressources continues : 006/13-15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 14, 3)"/> ».</diagnostic>
    <diagnostic id="fr-6ac199d1b729" xml:lang="fr">Ressources continues : 006/16 (Alphabet original du titre) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, u, z ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7f6608a2cc6c" xml:lang="fr">Ressources continues : 006/17 (Convention de catalogage) admet : 0, 1, 2 ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8a03cc5fea92" xml:lang="fr">Documents visuels : 006/01-03 (Durée de projection des films cinématographiques et des enregistrements vidéo) admet : ---, 000, 001-999, nnn ou |||. Valeur trouvée : « <value-of select="substring(., 2, 3)"/> ».</diagnostic>
    <diagnostic id="fr-f940a18f8a40" xml:lang="fr">Documents visuels : 006/04 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ae276f81a3b2" xml:lang="fr">Documents visuels : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a5e73a68a4f8" xml:lang="fr">Documents visuels : 006/06-10 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 7, 5)"/> ».</diagnostic>
    <diagnostic id="fr-f34ce2795f9e" xml:lang="fr">Documents visuels : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-acf0bebedfda" xml:lang="fr">Documents visuels : 006/12 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6d7a738d563e" xml:lang="fr">Documents visuels : 006/13-15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 14, 3)"/> ».</diagnostic>
    <diagnostic id="fr-23653f969b79" xml:lang="fr">Documents visuels : 006/16 (Genre de matériel visuel) admet : a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0230cea96184" xml:lang="fr">Documents visuels : 006/17 (Technique) admet : a, c, l, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a2fcab5cdfb8" xml:lang="fr">Documents de genres multiples : 006/01-05 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 2, 5)"/> ».</diagnostic>
    <diagnostic id="fr-bb6ef82acb58" xml:lang="fr">Documents de genres multiples : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b50f476774e1" xml:lang="fr">Documents de genres multiples : 006/07-17 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 8, 11)"/> ».</diagnostic>
    <diagnostic id="fr-ae9983cc57ba" xml:lang="fr">007/00 (Indication générale du genre de document) admet : a, c, d, f, g, h, k, m, o, q, r, s, t, v ou z. Valeur trouvée : « <value-of select="substring(., 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5ecc354b7a5f" xml:lang="fr">Carte géographique : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 8 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-6f1383f51aa8" xml:lang="fr">Carte géographique : 007/01 (Indication spécifique du genre de document) admet : d, g, j, k, q, r, s, u, y, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4262eb9f6759" xml:lang="fr">Carte géographique : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6650b738c07a" xml:lang="fr">Carte géographique : 007/03 (Couleur) admet : a, c ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b7ccc894fc5e" xml:lang="fr">Carte géographique : 007/04 (Support matériel) admet : a, b, c, d, e, f, g, i, j, l, n, p, q, r, s, t, u, v, w, x, y, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f3f6d1ee2e74" xml:lang="fr">Carte géographique : 007/05 (Genre de reproduction) admet : f, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6d6860915383" xml:lang="fr">Carte géographique : 007/06 (Particularités de la production/reproduction) admet : a, b, c, d, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-194c1d8e6b48" xml:lang="fr">Carte géographique : 007/07 (Polarité) admet : a, b, m, n ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5d93c3b031f8" xml:lang="fr">Ressource électronique : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : de 6 à 14 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0ab0bc6a8650" xml:lang="fr">Ressource électronique : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, e, f, h, j, k, m, o, r, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b8f0619e8607" xml:lang="fr">Ressource électronique : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0c6d3632a05a" xml:lang="fr">Ressource électronique : 007/03 (Couleur) admet : a, b, c, g, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c9c52bd1e646" xml:lang="fr">Ressource électronique : 007/04 (Dimensions) admet : a, e, g, i, j, n, o, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-302991f1506f" xml:lang="fr">Ressource électronique : 007/05 (Son) admet : #, a, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e3fd42ffdb72" xml:lang="fr">Ressource électronique : 007/06-08 (Profondeur de bits de l'image) admet : ---, 001-999, mmm, nnn ou |||. Valeur trouvée : « <value-of select="substring(., 7, 3)"/> ».</diagnostic>
    <diagnostic id="fr-c7c312c75bba" xml:lang="fr">Ressource électronique : 007/09 (Formats de fichiers) admet : a, m, u ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e406fcbc1c16" xml:lang="fr">Ressource électronique : 007/10 (Mires d'assurance de la qualité) admet : a, n, p, u ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e305a350f47d" xml:lang="fr">Ressource électronique : 007/11 (Antécédents/source) admet : a, b, c, d, m, n, u ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6eeee563552a" xml:lang="fr">Ressource électronique : 007/12 (Niveau de compression) admet : a, b, d, m, u ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3386d617cc6e" xml:lang="fr">Ressource électronique : 007/13 (Qualité de reformatage) admet : a, n, p, r, u ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-925d8ee5f28b" xml:lang="fr">Globe : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 6 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-55d5a694d7d5" xml:lang="fr">Globe : 007/01 (Indication spécifique du genre de document) admet : a, b, c, e, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a3b33a8ca14a" xml:lang="fr">Globe : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d15cd6101b9d" xml:lang="fr">Globe : 007/03 (Couleur) admet : a, c ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-04ccf8297413" xml:lang="fr">Globe : 007/04 (Support matériel) admet : a, b, c, d, e, f, g, i, l, n, p, u, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-399c90faddec" xml:lang="fr">Globe : 007/05 (Genre de reproduction) admet : f, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a2a00d691c7a" xml:lang="fr">Document tactile : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 10 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-5ac9d9951dfb" xml:lang="fr">Document tactile : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1f1825b85fb2" xml:lang="fr">Document tactile : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-12a8e10abefb" xml:lang="fr">Document tactile : 007/03-04 (Classe d'écriture braille) admet : #, a, b, c, d, e, m, n, u, z ou ||. Valeur trouvée : « <value-of select="substring(., 4, 2)"/> ».</diagnostic>
    <diagnostic id="fr-198c05277637" xml:lang="fr">Document tactile : 007/05 (Niveau de contraction) admet : a, b, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-613d52d017d1" xml:lang="fr">Document tactile : 007/06-08 (Format de musique en braille) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, n, u, z ou |||. Valeur trouvée : « <value-of select="substring(., 7, 3)"/> ».</diagnostic>
    <diagnostic id="fr-11823157944f" xml:lang="fr">Document tactile : 007/09 (Caractéristiques matérielles particulières) admet : a, b, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-127d17a1481a" xml:lang="fr">Document iconique projeté : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 9 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-b908fa59c1b7" xml:lang="fr">Document iconique projeté : 007/01 (Indication spécifique du genre de document) admet : c, d, f, o, s, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-17c67635dc9c" xml:lang="fr">Document iconique projeté : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8ce124370d3f" xml:lang="fr">Document iconique projeté : 007/03 (Couleur) admet : a, b, c, h, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-35717eea9b01" xml:lang="fr">Document iconique projeté : 007/04 (Base de l'émulsion) admet : d, e, j, k, m, o, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-57d0494f108d" xml:lang="fr">Document iconique projeté : 007/05 (Son sur support ou distinct) admet : #, a, b, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5fc4b7a101c6" xml:lang="fr">Document iconique projeté : 007/06 (Support sonore) admet : #, a, b, c, d, e, f, g, h, i, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bae56f27d2ec" xml:lang="fr">Document iconique projeté : 007/07 (Dimensions) admet : a, b, c, d, e, f, g, j, k, s, t, u, v, w, x, y, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8731f2b1aee6" xml:lang="fr">Document iconique projeté : 007/08 (Matériau du support secondaire) admet : #, c, d, e, h, j, k, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c6e9d009f739" xml:lang="fr">Microforme : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 13 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-11ebac381c40" xml:lang="fr">Microforme : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, e, f, g, h, j, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7bc866816d6d" xml:lang="fr">Microforme : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-508f973969c9" xml:lang="fr">Microforme : 007/03 (Polarité) admet : a, b, m, u ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-403fd87fc88e" xml:lang="fr">Microforme : 007/04 (Dimensions) admet : a, d, f, g, h, l, m, o, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5a1e3fd84912" xml:lang="fr">Microforme : 007/05 (Échelle générale de réduction) admet : a, b, c, d, e, u, v ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ab3e8b1665ea" xml:lang="fr">Microforme : 007/06-08 (Facteur de réduction) admet : trois chiffres, avec un trait d'union pour chaque chiffre inconnu. Valeur trouvée : « <value-of select="substring(., 7, 3)"/> ».</diagnostic>
    <diagnostic id="fr-260a24db2497" xml:lang="fr">Microforme : 007/09 (Couleur) admet : b, c, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e280da7c80e9" xml:lang="fr">Microforme : 007/10 (Émulsion sur pellicule) admet : a, b, c, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-36397e7131b8" xml:lang="fr">Microforme : 007/11 (Génération) admet : a, b, c, m, u ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-96a667d495e8" xml:lang="fr">Microforme : 007/12 (Support) admet : a, c, d, i, m, n, p, r, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dc1c6ffcfebc" xml:lang="fr">Document iconique non projeté : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 6 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-a9ea7fb0ed4a" xml:lang="fr">Document iconique non projeté : 007/01 (Indication spécifique du genre de document) admet : a, c, d, e, f, g, h, i, j, k, l, n, o, p, q, r, s, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-87ea5763e482" xml:lang="fr">Document iconique non projeté : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e9249fa42516" xml:lang="fr">Document iconique non projeté : 007/03 (Couleur) admet : a, b, c, h, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f433f3258cd7" xml:lang="fr">Document iconique non projeté : 007/04 (Matériau du support principal) admet : a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ed6af3cd8e3d" xml:lang="fr">Document iconique non projeté : 007/05 (Matériau du support secondaire) admet : #, a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d99f1789f0a8" xml:lang="fr">Film cinématographique : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : de 8 à 23 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-3b83ea6b3f09" xml:lang="fr">Film cinématographique : 007/01 (Indication spécifique du genre de document) admet : c, f, o, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-36483daa7edb" xml:lang="fr">Film cinématographique : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b34446b9109c" xml:lang="fr">Film cinématographique : 007/03 (Couleur) admet : b, c, h, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-266373309bc9" xml:lang="fr">Film cinématographique : 007/04 (Format de présentation de film cinématographique) admet : a, b, c, d, e, f, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e565aaa8f6ba" xml:lang="fr">Film cinématographique : 007/05 (Son sur support ou distinct) admet : #, a, b, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4f0065de4273" xml:lang="fr">Film cinématographique : 007/06 (Support sonore) admet : #, a, b, c, d, e, f, g, h, i, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bb8dcee4ceee" xml:lang="fr">Film cinématographique : 007/07 (Dimensions) admet : a, b, c, d, e, f, g, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-28dc6e586c25" xml:lang="fr">Film cinématographique : 007/08 (Configuration des canaux de lecture) admet : k, m, n, q, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0be9f4c3d469" xml:lang="fr">Film cinématographique : 007/09 (Éléments de production) admet : a, b, c, d, e, f, g, n, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-89934732cf75" xml:lang="fr">Film cinématographique : 007/10 (Polarité) admet : a, b, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-337513a04d6e" xml:lang="fr">Film cinématographique : 007/11 (Génération) admet : d, e, o, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-fee1bd72f7fd" xml:lang="fr">Film cinématographique : 007/12 (Support) admet : a, c, d, i, m, n, p, r, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-282336576f72" xml:lang="fr">Film cinématographique : 007/13 (Catégories précises des couleurs) admet : a, b, c, d, e, f, g, h, i, j, k, l, m, n, p, q, r, s, t, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-06d3944ee063" xml:lang="fr">Film cinématographique : 007/14 (Type de film ou de tirage) admet : a, b, c, d, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-476376402a81" xml:lang="fr">Film cinématographique : 007/15 (Niveau de détérioration) admet : a, b, c, d, e, f, g, h, k, l, m ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-61756489ee96" xml:lang="fr">Film cinématographique : 007/16 (Intégralité) admet : c, i, n, u ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-85ba39a97722" xml:lang="fr">Film cinématographique : 007/17-22 (Date d'inspection du film) admet : une date, aaaamm, avec un trait d'union pour chaque chiffre inconnu. Valeur trouvée : « <value-of select="substring(., 18, 6)"/> ».</diagnostic>
    <diagnostic id="fr-f67e931f11cb" xml:lang="fr">Ensemble multisupport : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-6e9dd5c78df1" xml:lang="fr">Ensemble multisupport : 007/01 (Indication spécifique du genre de document) admet : u ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4472884a9a55" xml:lang="fr">Notation musicale : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d7761165bab3" xml:lang="fr">Notation musicale : 007/01 (Indication spécifique du genre de document) admet : u ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7c8e7bfcbe9f" xml:lang="fr">Image de télédétection : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 11 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-25a9587d69a3" xml:lang="fr">Image de télédétection : 007/01 (Indication spécifique du genre de document) admet : u ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-00b7eb4233ee" xml:lang="fr">Image de télédétection : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6c222c2119ed" xml:lang="fr">Image de télédétection : 007/03 (Altitude du capteur) admet : a, b, c, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1882cfa398e7" xml:lang="fr">Image de télédétection : 007/04 (Assiette du capteur) admet : a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-99b7df37b375" xml:lang="fr">Image de télédétection : 007/05 (Couverture nuageuse) admet : 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, n, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-58277abbda63" xml:lang="fr">Image de télédétection : 007/06 (Type de construction de la plate-forme) admet : a, b, c, d, e, f, g, h, i, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-907d852b5709" xml:lang="fr">Image de télédétection : 007/07 (Catégorie d'utilisation de la plate-forme) admet : a, b, c, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b51ec9c80a8d" xml:lang="fr">Image de télédétection : 007/08 (Type de détecteur) admet : a, b, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ffe05cfb8072" xml:lang="fr">Image de télédétection : 007/09-10 (Type de données) admet : aa, da, db, dc, dd, de, df, dv, dz, ga, gb, gc, gd, ge, gf, gg, gu, gz, ja, jb, jc, jv, jz, ma, mb, mm, nn, pa, pb, pc, pd, pe, pz, ra, rb, rc, rd, sa, ta, uu, zz ou ||. Valeur trouvée : « <value-of select="substring(., 10, 2)"/> ».</diagnostic>
    <diagnostic id="fr-000fc3161149" xml:lang="fr">Enregistrement sonore : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 14 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-2528833eb046" xml:lang="fr">Enregistrement sonore : 007/01 (Indication spécifique du genre de document) admet : b, d, e, g, i, q, r, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0e48ccc25234" xml:lang="fr">Enregistrement sonore : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bbcc75add71e" xml:lang="fr">Enregistrement sonore : 007/03 (Vitesse) admet : a, b, c, d, e, f, h, i, k, l, m, n, o, p, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-65da3df047c6" xml:lang="fr">Enregistrement sonore : 007/04 (Configuration des canaux de lecture) admet : m, q, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dbca6a2c1ae5" xml:lang="fr">Enregistrement sonore : 007/05 (Largeur/pas du sillon) admet : m, n, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c80da07d46cb" xml:lang="fr">Enregistrement sonore : 007/06 (Dimensions) admet : a, b, c, d, e, f, g, j, n, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7be79860fe60" xml:lang="fr">Enregistrement sonore : 007/07 (Largeur de la bande) admet : l, m, n, o, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3b68e24b4f67" xml:lang="fr">Enregistrement sonore : 007/08 (Configuration de la bande) admet : a, b, c, d, e, f, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e17f7fa939eb" xml:lang="fr">Enregistrement sonore : 007/09 (Genre de disque, de cylindre ou de bande) admet : a, b, d, i, m, n, r, s, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2c8bb0fbfa28" xml:lang="fr">Enregistrement sonore : 007/10 (Genre de matériau) admet : a, b, c, g, i, l, m, n, p, r, s, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c29497048c5b" xml:lang="fr">Enregistrement sonore : 007/11 (Genre de gravure) admet : h, l, n, u ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dc0000ed3582" xml:lang="fr">Enregistrement sonore : 007/12 (Caractéristiques spéciales de lecture) admet : a, b, c, d, e, f, g, h, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ef133665f954" xml:lang="fr">Enregistrement sonore : 007/13 (Technique de captage et de stockage d'origine) admet : a, b, d, e, u, z ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-71a0563c5df9" xml:lang="fr">Document textuel : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0d8d4a28a14a" xml:lang="fr">Document textuel : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-085d4a4e637a" xml:lang="fr">Enregistrement vidéo : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 9 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-a858a1224e13" xml:lang="fr">Enregistrement vidéo : 007/01 (Indication spécifique du genre de document) admet : c, d, f, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b4bc4b8cc231" xml:lang="fr">Enregistrement vidéo : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4507b6038bfe" xml:lang="fr">Enregistrement vidéo : 007/03 (Couleur) admet : a, b, c, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-df682ca2755f" xml:lang="fr">Enregistrement vidéo : 007/04 (Format d'enregistrement vidéo) admet : a, b, c, d, e, f, g, h, i, j, k, m, o, p, q, s, t, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7b538464a02f" xml:lang="fr">Enregistrement vidéo : 007/05 (Son sur support ou distinct) admet : #, a, b, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8a516c425ae2" xml:lang="fr">Enregistrement vidéo : 007/06 (Support sonore) admet : #, a, b, c, d, e, f, g, h, i, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1be0b59db429" xml:lang="fr">Enregistrement vidéo : 007/07 (Dimensions) admet : a, m, o, p, q, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cc0a4704bb1c" xml:lang="fr">Enregistrement vidéo : 007/08 (Configuration des canaux de lecture) admet : k, m, n, q, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c30b4f24ce83" xml:lang="fr">Non précisé : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-56ae32243b39" xml:lang="fr">Non précisé : 007/01 (Indication spécifique du genre de document) admet : m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4fd4aea95bd4" xml:lang="fr">008 (Éléments de données de longueur fixe - Renseignements généraux) admet : 40 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-fa2f7727f59e" xml:lang="fr">008/00-05 (Date d'enregistrement au fichier) admet : une date, aammjj. Valeur trouvée : « <value-of select="substring(., 1, 6)"/> ».</diagnostic>
    <diagnostic id="fr-99f92778230a" xml:lang="fr">008/06 (Type de date et statut de publication) admet : b, c, d, e, i, k, m, n, p, q, r, s, t, u ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-55d71b8f1c00" xml:lang="fr">008/07-10 (Date 1) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring(., 8, 4)"/> ».</diagnostic>
    <diagnostic id="fr-fa9f900e3aee" xml:lang="fr">008/11-14 (Date 2) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring(., 12, 4)"/> ».</diagnostic>
    <diagnostic id="fr-94f557f15038" xml:lang="fr">008/38 (Notice modifiée) admet : #, d, o, r, s, x ou |. Valeur trouvée : « <value-of select="substring(., 39, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c8c94d980237" xml:lang="fr">008/39 (Source du catalogage) admet : #, c, d, u ou |. Valeur trouvée : « <value-of select="substring(., 40, 1)"/> ».</diagnostic>
    <diagnostic id="fr-35f5ec8f42c7" xml:lang="fr">Livres : 008/18-21 (Illustrations) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p ou |. Valeur trouvée : « <value-of select="substring(., 19, 4)"/> ».</diagnostic>
    <diagnostic id="fr-4c13fb359828" xml:lang="fr">Livres : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6bb803901cf7" xml:lang="fr">Livres : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-95594bee0b8b" xml:lang="fr">Livres : 008/24-27 (Nature du contenu) admet : #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 25, 4)"/> ».</diagnostic>
    <diagnostic id="fr-a21476987469" xml:lang="fr">Livres : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6811ec27d985" xml:lang="fr">Livres : 008/29 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-335ce4b2be11" xml:lang="fr">Livres : 008/30 (Mélanges) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 31, 1)"/> ».</diagnostic>
    <diagnostic id="fr-11f014f02927" xml:lang="fr">Livres : 008/31 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 32, 1)"/> ».</diagnostic>
    <diagnostic id="fr-28601a04e64e" xml:lang="fr">Livres : 008/32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 33, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8bcd1ca91f03" xml:lang="fr">Livres : 008/33 (Genre littéraire) admet : 0, 1, d, e, f, h, i, j, m, p, s, u ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1e7674d6712f" xml:lang="fr">Livres : 008/34 (Biographie) admet : #, a, b, c, d ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c278f30306ca" xml:lang="fr">Fichiers d'ordinateur : 008/18-21 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 19, 4)"/> ».</diagnostic>
    <diagnostic id="fr-7906f37283fb" xml:lang="fr">Fichiers d'ordinateur : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4716f74daba1" xml:lang="fr">Fichiers d'ordinateur : 008/23 (Support matériel du document) admet : #, o, q ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-270852aedd28" xml:lang="fr">Fichiers d'ordinateur : 008/24-25 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 25, 2)"/> ».</diagnostic>
    <diagnostic id="fr-8d12bf3ff54a" xml:lang="fr">Fichiers d'ordinateur : 008/26 (Genre de fichier d'ordinateur) admet : a, b, c, d, e, f, g, h, i, j, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 27, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bdc5a6abbc9d" xml:lang="fr">Fichiers d'ordinateur : 008/27 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 28, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e0373dc6fe90" xml:lang="fr">Fichiers d'ordinateur : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-355f93955ba4" xml:lang="fr">Fichiers d'ordinateur : 008/29-34 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 30, 6)"/> ».</diagnostic>
    <diagnostic id="fr-97fd7181d6b8" xml:lang="fr">Cartes géographiques : 008/18-21 (Relief) admet : #, a, b, c, d, e, f, g, i, j, k, m, z ou ||||. Valeur trouvée : « <value-of select="substring(., 19, 4)"/> ».</diagnostic>
    <diagnostic id="fr-cd2292ee4614" xml:lang="fr">Cartes géographiques : 008/22-23 (Projection) admet : ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz ou ||. Valeur trouvée : « <value-of select="substring(., 23, 2)"/> ».</diagnostic>
    <diagnostic id="fr-90575e83201c" xml:lang="fr">Cartes géographiques : 008/24 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 25, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6e8d32973ffa" xml:lang="fr">Cartes géographiques : 008/25 (Genre de matériel cartographique) admet : a, b, c, d, e, f, g, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 26, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6f056beb6955" xml:lang="fr">Cartes géographiques : 008/26-27 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 27, 2)"/> ».</diagnostic>
    <diagnostic id="fr-8a224e56b9bf" xml:lang="fr">Cartes géographiques : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2673274388b0" xml:lang="fr">Cartes géographiques : 008/29 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-14ef87fd5fda" xml:lang="fr">Cartes géographiques : 008/30 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 31, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a3d4e92d6607" xml:lang="fr">Cartes géographiques : 008/31 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 32, 1)"/> ».</diagnostic>
    <diagnostic id="fr-192efec05b3f" xml:lang="fr">Cartes géographiques : 008/32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 33, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ff80cd2407c1" xml:lang="fr">Cartes géographiques : 008/33-34 (Caractéristiques spéciales du support) admet : #, e, j, k, l, n, o, p, r, z ou ||. Valeur trouvée : « <value-of select="substring(., 34, 2)"/> ».</diagnostic>
    <diagnostic id="fr-91db493bc451" xml:lang="fr">Musique : 008/18-19 (Forme musicale) admet : an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz ou ||. Valeur trouvée : « <value-of select="substring(., 19, 2)"/> ».</diagnostic>
    <diagnostic id="fr-af227c760a56" xml:lang="fr">Musique : 008/20 (Support de la musique) admet : a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-132403a9ae30" xml:lang="fr">Musique : 008/21 (Parties musicales) admet : #, d, e, f, n, u ou |. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-af685fab94e8" xml:lang="fr">Musique : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-43748025ec7e" xml:lang="fr">Musique : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ee965c65ab59" xml:lang="fr">Musique : 008/24-29 (Texte d'accompagnement) admet : #, a, b, c, d, e, f, g, h, i, k, r, s, z ou |. Valeur trouvée : « <value-of select="substring(., 25, 6)"/> ».</diagnostic>
    <diagnostic id="fr-9dfc1bc892f7" xml:lang="fr">Musique : 008/30-31 (Texte littéraire pour enregistrements sonores) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z ou |. Valeur trouvée : « <value-of select="substring(., 31, 2)"/> ».</diagnostic>
    <diagnostic id="fr-f588e7134c7a" xml:lang="fr">Musique : 008/32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 33, 1)"/> ».</diagnostic>
    <diagnostic id="fr-29a7cbac6f09" xml:lang="fr">Musique : 008/33 (Transposition et arrangement) admet : #, a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-beafc7b87fac" xml:lang="fr">Musique : 008/34 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0259ba0508f1" xml:lang="fr">Ressources continues : 008/18 (Périodicité) admet : #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 19, 1)"/> ».</diagnostic>
    <diagnostic id="fr-24e4ce394242" xml:lang="fr">Ressources continues : 008/19 (Régularité) admet : n, r, u, x ou |. Valeur trouvée : « <value-of select="substring(., 20, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9cb34ef7fccb" xml:lang="fr">Ressources continues : 008/20 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7136f9f2405c" xml:lang="fr">Ressources continues : 008/21 (Type de ressource continue) admet : #, d, g, h, j, l, m, n, p, r, s, t, w ou |. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e82c66ca57d8" xml:lang="fr">Ressources continues : 008/22 (Support matériel du document original) admet : #, a, b, c, d, e, f, o, q, s ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-df6a1f62d900" xml:lang="fr">Ressources continues : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1f816c4ac94c" xml:lang="fr">Ressources continues : 008/24 (Nature de l'ouvrage entier) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 25, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6db4e92bb66b" xml:lang="fr">Ressources continues : 008/25-27 (Nature du contenu) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |||. Valeur trouvée : « <value-of select="substring(., 26, 3)"/> ».</diagnostic>
    <diagnostic id="fr-acca1d1689e5" xml:lang="fr">Ressources continues : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ea14e517db7f" xml:lang="fr">Ressources continues : 008/29 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4736ba74078c" xml:lang="fr">Ressources continues : 008/30-32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 31, 3)"/> ».</diagnostic>
    <diagnostic id="fr-cd750c49ab4f" xml:lang="fr">Ressources continues : 008/33 (Alphabet original du titre) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, u, z ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-52c6cfe02331" xml:lang="fr">Ressources continues : 008/34 (Convention de catalogage) admet : 0, 1, 2 ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3951582d13ec" xml:lang="fr">Documents visuels : 008/18-20 (Durée de projection des films cinématographiques et des enregistrements vidéo) admet : ---, 000, 001-999, nnn ou |||. Valeur trouvée : « <value-of select="substring(., 19, 3)"/> ».</diagnostic>
    <diagnostic id="fr-a06dc9553a18" xml:lang="fr">Documents visuels : 008/21 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c399bedd24e3" xml:lang="fr">Documents visuels : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b66a1778f96a" xml:lang="fr">Documents visuels : 008/23-27 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 24, 5)"/> ».</diagnostic>
    <diagnostic id="fr-7e9b14fdd058" xml:lang="fr">Documents visuels : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-944330b7ac84" xml:lang="fr">Documents visuels : 008/29 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-917d0751f695" xml:lang="fr">Documents visuels : 008/30-32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 31, 3)"/> ».</diagnostic>
    <diagnostic id="fr-a11c9d3fe081" xml:lang="fr">Documents visuels : 008/33 (Genre de matériel visuel) admet : a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-90182a9a073d" xml:lang="fr">Documents visuels : 008/34 (Technique) admet : a, c, l, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1ea894d21442" xml:lang="fr">Documents de genres multiples : 008/18-22 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 19, 5)"/> ».</diagnostic>
    <diagnostic id="fr-5f6823979357" xml:lang="fr">Documents de genres multiples : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-26f574027ad6" xml:lang="fr">Documents de genres multiples : 008/24-34 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 25, 11)"/> ».</diagnostic>
    <diagnostic id="fr-6ff789ddd50d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le premier indicateur admet : <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind1"/> ».</diagnostic>
    <diagnostic id="fr-93b6ded1829a" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le second indicateur admet : <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind2"/> ».</diagnostic>
    <diagnostic id="fr-196a698f7399" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Un code de sous-zone n'est pas défini. Valeur trouvée : « <value-of select="(marc:subfield[not(contains(concat($codes, $link, $local-codes), @code))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-231464e27159" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[contains($unrepeatable, @code) and @code != $link][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-f066230e0add" xml:lang="fr"><value-of select="$tag"/> $a (Numéro de contrôle de la LC) admet : un préfixe en minuscules s'il y a lieu, une année et un numéro de série de six chiffres, sans trait d'union, comme 85000002 ou n2001050268. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or translate(substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1), ' ,./', '') = '' and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-2a05cbd4d7f3" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de liaison de zone et de séquence) admet : un numéro de liaison, puis le numéro de séquence et le type de liaison s'il y a lieu, comme 1\c ou 1.2\x. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '' or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1), 'acprux', '') = '')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-aa91c1ec04dd" xml:lang="fr"><value-of select="$tag"/> $d (Date) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7aae9cf6ab14" xml:lang="fr"><value-of select="$tag"/> $6 (Liaison) admet : 880, un trait d'union et un numéro d'occurrence, comme 880-01. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0ad33d296fd4" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-31a1115be3e3" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-0e70683e37d4" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : $b est obligatoire.</diagnostic>
    <diagnostic id="fr-beb7a6fa6def" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 8, $i n'est pas permise.</diagnostic>
    <diagnostic id="fr-c820e8722bdc" xml:lang="fr">Lorsque le premier indicateur est 0, <value-of select="$tag"/> $a (Numéro ou code normalisé) admet : un ISRC de 12 caractères, sans traits d'union. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or translate(substring(., 13, 1), ' .,', '') = '' and string-length(.) &gt;= 13))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-f81226109912" xml:lang="fr">Lorsque le premier indicateur est 1, <value-of select="$tag"/> $a (Numéro ou code normalisé) admet : un CUP de 12 chiffres, ou ses 10 chiffres centraux, sans traits d'union ni espaces. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or translate(substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1), ' .,', '') = '' and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-96e57e2e5af7" xml:lang="fr">Lorsque le premier indicateur est 2, <value-of select="$tag"/> $a (Numéro ou code normalisé) admet : un ISMN : M ou 9790, puis 9 chiffres, sans traits d'union. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or translate(substring(., 11, 1), ' .,', '') = '' and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or translate(substring(., 14, 1), ' .,', '') = '' and string-length(.) &gt;= 14))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-5798d2ad3cbb" xml:lang="fr"><value-of select="$tag"/> $a (CODEN) admet : six majuscules ou chiffres. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or translate(substring(., 7, 1), ' .,', '') = '' and string-length(.) &gt;= 7))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-e8808b6bd7d1" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $p est présente, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-2cbea2ac854f" xml:lang="fr"><value-of select="$tag"/> $a (Date/heure structurée) admet : aaaammjj, avec un trait d'union pour chaque chiffre inconnu, puis l'heure, hhmm, et son décalage, +hhmm ou -hhmm, s'il y a lieu. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and translate(substring(., 6, 1), '123456789', '') = '' or substring(., 5, 1) = '1' and translate(substring(., 6, 1), '012', '') = '' or translate(substring(., 5, 1), '01-', '') = '' and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and translate(substring(., 8, 1), '123456789', '') = '' or translate(substring(., 7, 1), '12', '') = '' and translate(substring(., 8, 1), '0123456789', '') = '' or substring(., 7, 1) = '3' and translate(substring(., 8, 1), '01', '') = '' or translate(substring(., 7, 1), '0123-', '') = '' and substring(., 8, 1) = '-') and (string-length(.) = 8 or (translate(substring(., 9, 1), '01', '') = '' and translate(substring(., 10, 1), '0123456789', '') = '' or substring(., 9, 1) = '2' and translate(substring(., 10, 1), '0123', '') = '') and translate(substring(., 11, 1), '012345', '') = '' and translate(substring(., 12, 1), '0123456789', '') = '' and (string-length(.) = 12 or string-length(.) = 17 and translate(substring(., 13, 1), '+-', '') = '' and translate(substring(., 14, 1), '01', '') = '' and translate(substring(., 15, 1), '0123456789', '') = '' and translate(substring(., 16, 1), '012345', '') = '' and translate(substring(., 17, 1), '0123456789', '') = '')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-6bfaee0ec859" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $a n'est pas permise.</diagnostic>
    <diagnostic id="fr-de4962591c26" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 0, $a figure exactement une fois.</diagnostic>
    <diagnostic id="fr-8f7e1537e5f8" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 1 ou 2, $a figure au moins 2 fois.</diagnostic>
    <diagnostic id="fr-142b35c456c9" xml:lang="fr"><value-of select="$tag"/> $a (Catégorie d'échelle) admet : a, b ou z. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-2161a2953748" xml:lang="fr"><value-of select="$tag"/> $j (Déclinaison - Limite septentrionale) admet : N ou S, puis dddmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'j'][not(string-length(.) = 8 and translate(substring(., 1, 1), 'NS', '') = '' and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-e0ef162e9a67" xml:lang="fr"><value-of select="$tag"/> $k (Déclinaison - Limite méridionale) admet : N ou S, puis dddmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'k'][not(string-length(.) = 8 and translate(substring(., 1, 1), 'NS', '') = '' and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-2d5b65a012c7" xml:lang="fr"><value-of select="$tag"/> $m (Ascension droite - Limite orientale) admet : heures, minutes et secondes, hhmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-341852e69f56" xml:lang="fr"><value-of select="$tag"/> $n (Ascension droite - Limite occidentale) admet : heures, minutes et secondes, hhmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1215f200136e" xml:lang="fr"><value-of select="$tag"/> $x (Date de début) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d7a3884cf5a3" xml:lang="fr"><value-of select="$tag"/> $y (Date de fin) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-8a1f264b96fe" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $d est obligatoire.</diagnostic>
    <diagnostic id="fr-b3403519339b" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $e est obligatoire.</diagnostic>
    <diagnostic id="fr-901deeba8665" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $f est obligatoire.</diagnostic>
    <diagnostic id="fr-501962b99170" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $g est obligatoire.</diagnostic>
    <diagnostic id="fr-e0e59174b0f9" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $a est présente, $b est obligatoire.</diagnostic>
    <diagnostic id="fr-39732bcbfd0a" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-9088d6e7bf56" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-c002270ba949" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque l'on ne trouve pas de $b, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-5f1a4378dc12" xml:lang="fr"><value-of select="$tag"/> $a (Code de la période de temps) admet : deux codes du tableau des périodes de temps, comme x5x6 ou t-v-. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and translate(substring(., 2, 1), '0-', '') = '' or translate(substring(., 1, 1), 'bcdefghijklmnopqrstuvwxy', '') = '' and translate(substring(., 2, 1), '0123456789-', '') = '') and (substring(., 3, 1) = 'a' and translate(substring(., 4, 1), '0-', '') = '' or translate(substring(., 3, 1), 'bcdefghijklmnopqrstuvwxy', '') = '' and translate(substring(., 4, 1), '0123456789-', '') = ''))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-ae42d12b842e" xml:lang="fr"><value-of select="$tag"/> $b (Période de temps structurée : de 9999 avant J.-C. et après J.-C.) admet : c (av. J.-C.) ou d (apr. J.-C.), puis aaaa, aaaamm, aaaammjj ou aaaammjjhh. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'b'][not(translate(substring(., 1, 1), 'cd', '') = '' and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and translate(substring(., 7, 1), '123456789', '') = '' or substring(., 6, 1) = '1' and translate(substring(., 7, 1), '012', '') = '') and (string-length(.) = 7 or (substring(., 8, 1) = '0' and translate(substring(., 9, 1), '123456789', '') = '' or translate(substring(., 8, 1), '12', '') = '' and translate(substring(., 9, 1), '0123456789', '') = '' or substring(., 8, 1) = '3' and translate(substring(., 9, 1), '01', '') = '') and (string-length(.) = 9 or string-length(.) = 11 and (translate(substring(., 10, 1), '01', '') = '' and translate(substring(., 11, 1), '0123456789', '') = '' or substring(., 10, 1) = '2' and translate(substring(., 11, 1), '0123', '') = '')))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-506fe16aa953" xml:lang="fr"><value-of select="$tag"/> $c (Période de temps structurée : antérieure à 9999 avant J.-C.) admet : un nombre d'années, en chiffres seulement. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0b2c205417d7" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $b et $c ne sont pas permises.</diagnostic>
    <diagnostic id="fr-ff34ae6b5607" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 0, $b et $c figurent en tout exactement une fois.</diagnostic>
    <diagnostic id="fr-8c3d2b9c82d5" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 1, $b et $c figurent en tout au moins 2 fois.</diagnostic>
    <diagnostic id="fr-433aa38975cc" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 2, $b et $c figurent en tout exactement 2 fois.</diagnostic>
    <diagnostic id="fr-42de69029bb0" xml:lang="fr"><value-of select="$tag"/> $a (Code du type de date) admet : i, k, m, n, p, q, r, s, t ou x. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-894d3d2413ea" xml:lang="fr">Lorsque le second indicateur est # et l'on ne trouve pas de $2, <value-of select="$tag"/> $a (Code de forme musicale) admet : an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz ou ||. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-9357ba0f511c" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 6, 7, 8 ou 9, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-323643ab4f6d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $r est présente, $s et $t figurent en tout au moins une fois.</diagnostic>
    <diagnostic id="fr-4afed9ebe40b" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-faedf7865df5" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas #, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-d0fa7150157c" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 0, $b n'est pas permise.</diagnostic>
    <diagnostic id="fr-b420cf977e7d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas #, $i n'est pas permise.</diagnostic>
    <diagnostic id="fr-3df281b6c833" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 0 ou 1, $f n'est pas permise.</diagnostic>
    <diagnostic id="fr-fc24a9fb345a" xml:lang="fr"><value-of select="$tag"/> $a (Date de publication anticipée) admet : une date, aaaamm ou l'ancienne forme aamm, avec un trait d'union pour chaque chiffre inconnu. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and translate(substring(substring(., string-length(.) - 1), 2, 1), '123456789', '') = '' or substring(substring(., string-length(.) - 1), 1, 1) = '1' and translate(substring(substring(., string-length(.) - 1), 2, 1), '012', '') = '' or substring(., string-length(.) - 1) = '--'))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0651f60aa136" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 7, $i est obligatoire.</diagnostic>
    <diagnostic id="fr-84b3866778d8" xml:lang="fr"><value-of select="$tag"/> $a (Durée d'exécution) admet : une durée, hhmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-5c88a957228d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 1, $z n'est pas permise.</diagnostic>
    <diagnostic id="fr-4e1b4776bf4f" xml:lang="fr"><value-of select="$tag"/> $f (Prix en vigueur à partir du) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-80eb5cceccdd" xml:lang="fr"><value-of select="$tag"/> $g (Prix en vigueur jusqu'au) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-69c8bce2d807" xml:lang="fr"><value-of select="$tag"/> $b (Date exacte de publication) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-c967ed0a6000" xml:lang="fr"><value-of select="$tag"/> $d (Date prévue de la prochaine disponibilité) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-40c11ba39c90" xml:lang="fr"><value-of select="$tag"/> $g (Date d'épuisement) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-590ef859612a" xml:lang="fr"><value-of select="$tag"/> $7 (Éléments de données de longueur fixe de reproduction) admet : 15 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = '7'][not(string-length(.) = 15)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0854d292212a" xml:lang="fr"><value-of select="$tag"/> $7/00 (Type de date et statut de publication) admet : b, c, d, e, i, k, m, n, p, q, r, s, t, u ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains('bcdeikmnpqrstu|', substring(., 1, 1)))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b41adfefc2c3" xml:lang="fr"><value-of select="$tag"/> $7/01-04 (Date 1) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||')])[1], 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-3c1044a57224" xml:lang="fr"><value-of select="$tag"/> $7/05-08 (Date 2) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||')])[1], 6, 4)"/> ».</diagnostic>
    <diagnostic id="fr-4401f33c2393" xml:lang="fr"><value-of select="$tag"/> $7/12 (Périodicité) admet : #, a, b, c, d, e, f, g, h, i, j, k, m, n, q, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)))])[1], 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bab224a0b3e2" xml:lang="fr"><value-of select="$tag"/> $7/13 (Régularité) admet : #, n, r, u, x ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' nrux|', substring(., 14, 1)))])[1], 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-efc63e18cc87" xml:lang="fr"><value-of select="$tag"/> $7/14 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) = 15) or contains(' abcdfoqrs|ghiz', substring(., 15, 1)))])[1], 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c83fc6cb241b" xml:lang="fr"><value-of select="$tag"/> $7 (Sous-zone de contrôle) admet : de 1 à 4 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-3dff60dd3d26" xml:lang="fr"><value-of select="$tag"/> $7/00 (Type de la vedette principale) admet : c, m, n, p, u ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or contains('cmnpu|', substring(., 1, 1)))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a188c776810e" xml:lang="fr"><value-of select="$tag"/> $7/01 (Forme du nom) admet : 0, 1, 2, 3, n ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 1 or contains('0123n|', substring(., 2, 1)))])[1], 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f28f3d1dfc31" xml:lang="fr"><value-of select="$tag"/> $7/02 (Type de notice) admet : a, c, d, e, f, g, i, j, k, m, o, p, r, t ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 2 or contains('acdefgijkmoprt|b', substring(., 3, 1)))])[1], 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2024a8469385" xml:lang="fr"><value-of select="$tag"/> $7/03 (Niveau bibliographique) admet : a, b, c, d, i, m, s ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4) or string-length(.) &lt;= 3 or contains('abcdims|p', substring(., 4, 1)))])[1], 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dc9ddd340bcb" xml:lang="fr"><value-of select="$tag"/> $7 (Sous-zone de contrôle) admet : 1 ou 2 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-693a269ea6d1" xml:lang="fr"><value-of select="$tag"/> $7/00 (Type de notice) admet : a, c, d, e, f, g, i, j, k, m, o, p, r, t ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2) or contains('acdefgijkmoprt|', substring(., 1, 1)))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ddfa4c5c71e7" xml:lang="fr"><value-of select="$tag"/> $7/01 (Niveau bibliographique) admet : a, b, c, d, i, m, s ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2) or string-length(.) &lt;= 1 or contains('abcdims|', substring(., 2, 1)))])[1], 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9343089a0653" xml:lang="fr"><value-of select="$tag"/> $a (Type de notice) admet : 4 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-b4e7b925e022" xml:lang="fr"><value-of select="$tag"/> $a/00 (Type de notice) admet : u, v, x ou y. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or contains('uvxy', substring(., 1, 1)))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-42a457474a5a" xml:lang="fr"><value-of select="$tag"/> $a/01-02 (Positions de caractère non définies) admet : #. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or translate(substring(., 2, 2), ' ', '') = '')])[1], 2, 2)"/> ».</diagnostic>
    <diagnostic id="fr-69584a49fb7f" xml:lang="fr"><value-of select="$tag"/> $a/03 (Système de codage des caractères) admet : # ou a. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'a'][not(not(string-length(.) = 4) or contains(' a', substring(., 4, 1)))])[1], 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-105a5da32fed" xml:lang="fr"><value-of select="$tag"/> $b (Éléments de données de longueur fixe) admet : 32 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 32)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-2792e58b7be4" xml:lang="fr"><value-of select="$tag"/> $e (Niveau d'enregistrement) admet : 1 caractère. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'e'][not(string-length(.) = 1)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-5ca3ff1ffd55" xml:lang="fr"><value-of select="$tag"/> $e/00 (Niveau d'enregistrement) admet : 1, 2, 3, 4, 5, m, u ou z. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'e'][not(not(string-length(.) = 1) or contains('12345muz', substring(., 1, 1)))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0e4649bf594b" xml:lang="fr"><value-of select="$tag"/> $f (Qualificatif d'emplacement codé) admet : l ou p, le nombre d'unités s'il y a lieu, puis e, i, m, s, w ou y, comme l2y. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'f'][not(translate(substring(., 1, 1), 'lp', '') = '' and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and translate(substring(., string-length(.) - 0), 'eimswy', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1cf6aacc7aa5" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de séquence) admet : un nombre, comme 1 ou 1.5. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-8d2592137e84" xml:lang="fr"><value-of select="$tag"/> $u (Unités bibliographiques par niveau supérieur suivant) admet : und, var ou un nombre de parties. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-940bd9a600aa" xml:lang="fr"><value-of select="$tag"/> $v (Continuité de la numérotation) admet : c ou r. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-fdf46359d577" xml:lang="fr"><value-of select="$tag"/> $w (Périodicité) admet : a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, w, x ou un nombre de livraisons par année. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-3eca13f21c6b" xml:lang="fr"><value-of select="$tag"/> $w (Indicateur d'interruption) admet : g ou n. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7cc55a88a502" xml:lang="fr"><value-of select="$tag"/> $d (Date d'acquisition) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-dcf191017188" xml:lang="fr"><value-of select="$tag"/> $c (Niveau de fiabilité) admet : un nombre de 0 à 1. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or translate(substring(., 2, 1), '.,', '') = '' and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1), '.,', '') = '' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-ee7796dee90f" xml:lang="fr"><value-of select="$tag"/> $d (Date de création) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d8a7958b15b3" xml:lang="fr"><value-of select="$tag"/> $x (Date de fin de la validité) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-8efa143ca946" xml:lang="fr"><value-of select="$tag"/> $g (Date et heure de la conversion) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-62f4bfe99dde" xml:lang="fr"><value-of select="$tag"/> $d (Date de la génération) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7653ffc307c8" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 0, $a n'est pas permise.</diagnostic>
    <diagnostic id="fr-e9fb38124980" xml:lang="fr">020 $a (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-62dbc62e8850" xml:lang="fr">022 $a (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-c907f7501315" xml:lang="fr">022 $l (ISSN-L) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-91202921ea37" xml:lang="fr">023 $a (ISSN de regroupement) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-88689614934e" xml:lang="fr">Lorsque le premier indicateur est 3, 024 $a (Numéro ou code normalisé) admet : un chiffre de contrôle EAN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-4c5ca2136bd8" xml:lang="fr">247 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0fa13522184b" xml:lang="fr">400 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-b07040dfbac3" xml:lang="fr">410 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-eb4e9e9a5173" xml:lang="fr">411 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-ce07a0eddcde" xml:lang="fr">440 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-8d3608ebc9ed" xml:lang="fr">490 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-1791e170dbc7" xml:lang="fr">510 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-b15faeb28f73" xml:lang="fr">534 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-09d34c490434" xml:lang="fr">534 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0a9409bb1202" xml:lang="fr">556 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-8b8f81079862" xml:lang="fr">581 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-1fefff21430c" xml:lang="fr">700 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d6429c23dded" xml:lang="fr">710 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-51902bb688a4" xml:lang="fr">711 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-329a1c0f2306" xml:lang="fr">730 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-bbbd65844db6" xml:lang="fr">760 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-1510e5a4bb65" xml:lang="fr">762 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0a56491bad1e" xml:lang="fr">765 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-afcc2f5331aa" xml:lang="fr">765 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-fe4e18fddea4" xml:lang="fr">767 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-3055fc7d9f48" xml:lang="fr">767 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-aa059e9f8ed3" xml:lang="fr">770 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-da9ff720e3de" xml:lang="fr">770 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d9f1155db995" xml:lang="fr">772 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-b2387a7fd2f5" xml:lang="fr">772 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-3b3fddf45e96" xml:lang="fr">773 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-78b63b695fc8" xml:lang="fr">773 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d3312f8f98a7" xml:lang="fr">774 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-07d6bc374ab2" xml:lang="fr">774 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-331a863bbc4d" xml:lang="fr">775 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-6a15bc385390" xml:lang="fr">775 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-355ffa928681" xml:lang="fr">776 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-162e83f5d74c" xml:lang="fr">776 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-dbc0bd9df57e" xml:lang="fr">777 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d200912e6b9b" xml:lang="fr">777 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-e3f86dc44f6e" xml:lang="fr">780 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-84b5be843c5a" xml:lang="fr">780 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-639468530e39" xml:lang="fr">785 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-e50cdf21bb27" xml:lang="fr">785 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-56e055a839a2" xml:lang="fr">786 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-ab4156980b17" xml:lang="fr">786 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-8b4e650f301c" xml:lang="fr">787 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-fb5d4a7ae7bf" xml:lang="fr">787 $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-3893d583c495" xml:lang="fr">788 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-e6dcb9c75391" xml:lang="fr">800 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-57a69894fc23" xml:lang="fr">810 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-ee1395e93544" xml:lang="fr">811 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-03f8f0f426b0" xml:lang="fr">830 $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-7d1a769778e8" xml:lang="fr">880 (Graphie alternative) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-867475b99d99" xml:lang="fr">880 $6 (Liaison) admet : une étiquette, un trait d'union et un numéro d'occurrence, puis l'écriture et l'orientation s'il y a lieu, comme 245-01 ou 245-01/(3/r. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1), '$()', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1ecace018ad0" xml:lang="fr">880 (Graphie alternative) : $6 est obligatoire.</diagnostic>
    <diagnostic id="fr-e915c5e0163b" xml:lang="fr">880 $6 doit commencer par l'étiquette d'une zone de données, un trait d'union et un numéro. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and translate(substring(., 5, 1), '0123456789', '') = '' and string-length(.) &gt;= 5 and (contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 1, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 2, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' or string-length(substring(., 1, 3)) = 3 and translate(substring(substring(., 1, 3), 3, 1), '9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '') and not(contains(' LDR 490 ', concat(' ', substring(., 1, 3), ' ')))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-4e19ee138051" xml:lang="fr">La zone que désigne $6 est absente, ou ne renvoie pas à celle-ci par le même numéro. Valeur trouvée : « <value-of select="$link"/> ».</diagnostic>
    <diagnostic id="fr-420afd9990ea" xml:lang="fr">La zone que désigne $6 est absente, ou ne renvoie pas à celle-ci par le même numéro. Valeur trouvée : « <value-of select="$link"/> ».</diagnostic>
  </diagnostics>
</schema>
