// Written by scripts/extraction/fit.js. docs/extraction.md credits the data that it is fitted to.

/** Each `=weight` is followed by the words that have it. */
export const BOX_WORDS: string = `
=-4.1 <footer
=-3.95 footer
=-3.55 <aside
=-3.4 related
=-3.1 author
=-2.9 sidebar
=-2.5 <small
=-2.45 mini
=-2.3 comments disclaimer
=-2.25 <figcaption dialog modal
=-2.15 comment
=-2.1 footnote
=-2 <button contentinfo
=-1.95 table
=-1.9 <form faqs
=-1.8 region
=-1.75 byline language testimonials window
=-1.7 cookie
=-1.65 <header <nav img reviews
=-1.6 caption excerpt form header
=-1.55 alt start textwidget
=-1.5 bar bio breadcrumb code latest most
=-1.45 <a banner depth meta notice popular
=-1.4 categories closed
=-1.35 <figure disclosure image mobile nav navigation thread
=-1.3 <h1 copyright filter head info
=-1.25 menu tags
=-1.2 frame model new
=-1.15 headline news newsletter overlay posts signup vertical widget
=-1.1 <fieldset <noscript articles dropdown legal right social
=-1.05 default empty rem sdk woocommerce
=-1 button color cta end media pagination seo tool
=-0.95 alert complementary low print subline
=-0.9 actions consent figure noscript sharing
=-0.85 btn email expand feedback gdpr primary privacy sources space
=-0.8 <details <time breadcrumbs location odd options other pro promo questions rating review slide
stars
=-0.75 <label <section bookmark copy cursor div filters hidden long onetrust panels popover popup
share three
=-0.7 acc aside benefits brand cookies guide messages mod pointer prev profile quote recent
sharedaddy tag
=-0.65 <em about close contact desc links node out pages teaser thumbnail title txt undefined
=-0.6 after even flyout like mode muted non nowrap option order size subscription subtext third
=-0.55 <address below bottom carousel custom faq holder inline lightbox likes login middle not
sections subscribe terms
=-0.5 <font ajax bullets cart client collapse component ellipsis external first more opt optin
placement resources respond shortcode show skin swiper topic
=-0.45 clamp config generic global gray horizontal legend loading multi one pdp position query
resource rss single tablet visual youtube
=-0.4 account all animated attachment back cont credits dark document example fade fluid foot gform
icons jetpack margin panel presentation project reset results reverse scrollable similar sponsored
standard statement submenu swatch tertiary watch width zone
=-0.35 <center add availability box brands card case clear explore figcaption gutters images lead
line overflow plus set shopify slick software split stack steps template this toc toolbar trending
viewport work
=-0.3 answers attribute boxes bullet cell column commentform context contributor conversion
delivery dyn error extras guest ignore industry items large msg offset open owl push question raw
screen scrollbar service shape shipping side small stacked star static stats stretch target time
warning wpb
=-0.25 address affiliate alignnone animate archive attribution catalog children classic clearfix
cnt colophon company con count cover ctas descr display expert infobox inset invisible kommentar
label law list loop notify placeholder pop published reading rubric second status tabpanel tax test
thumbnails tip web wider
=-0.2 <code <dd <dialog <div additional alignwide before big bloc category change community
container controls danger day dek fallback family fields fit google group important inside item
layer load logged next online orange outer outside podcast prod role sel send skip square
subheading summary surface tools topbar truncate unit uppercase widgets widgettitle xsmall
=-0.15 alignment alignright anim announcement arrows asset background bfc blog book breaking choice
confirm currency datetime demo desk expandable facebook fix full grey half install interaction
internal italic job left legacy mega metadata min modern navbar paper pink popmake radius reader
recommendation recommended refresh replies richtext selector settings shariff stat subheader
success tight timestamp transform two
=-0.1 <ol answer arrow authors badges check contained detail down ease elemento equal facet fancy
fixed gravatars hierarchy init map masthead network normal note our own pos promotion pum
registration report source sublabel valign
=0.1 <b <h6 descriptor development dom hero high inherit intro lines mail number off page pre
publish ratings readmore save score shared tooltip top total what
=0.15 <main <pre <th <ul accepted accordion agency amount apply cat cloud create css featured font
functions get icon inner last lazy lists multiple noreferrer overview owner reg remove result rows
select selected serif site slides snippet spacing stories timeline topics tweet value xlarge
=0.2 <dt accent ace analytics area base build compact contain discount examples expanded fieldset
follow free health hentry justification landscape original part path purple response reveal round
row security spacer stock subheadline tiles values var wide
=0.25 aligned amp anchor blue call cols comparison date design events flat flow initial key
listitem material minimal module opacity pad populated price python relative services striped
testimonial tips underline variation video weight yellow your
=0.3 cats circle content dynamic elementor embed experience focus from lang message regular sec
section slider started state theme tracking ugc update xxl yui
=0.35 <article <h5 ads best blockquote col embedded entries gutter leading nested none only parent
product pull rel rich span spec toggle transparent white wrapper wysiwyg
=0.4 <tr action admin blocks building common compare ele element fff flag focusable general landing
maincontent package pros reference sale view word
=0.45 <dl centered comp green grid how logo mid simple special story tablist use
=0.5 and animation boxed collapsible editable editor notranslate preview ring style styled type
user variant
=0.55 <blockquote <span <strong body cmp entry height post rte sect thumb viewer visible
=0.6 <table align app constrained contents home interactive labels live pane photo sans selection
specs
=0.65 <h4 cab child cms duration enabled for noopener styles
=0.7 collapsed feature indicator picture rail rank slot words
=0.75 <td <thead auto builder condensed data markdown responsive root step
=0.8 border clickable gradient prose typography
=0.85 <summary calc medium padding pricing pub the transition
=0.9 details edit main player
=0.95 break crawler outline
=1 drawer fill highlight phone read recipe
=1.05 <li cli heading information
=1.1 index shop
=1.15 html
=1.25 <h3
=1.35 <h2 feed tile
=1.4 cards hover
=1.45 <p features paragraph
=1.6 bold
=1.8 name
=1.85 <tbody black
`;

/** The same, for the words that a block starts with. */
export const TEXT_WORDS: string = `
=-1.55 |
=-1.5 our
=-1.3 sie
=-1.25 artikel
=-1.15 cookies
=-1.1 ©
=-1 we
=-0.85 book insurance mehr products
=-0.8 latest news read table website
=-0.75 copyright newsletter product
=-0.7 shipping this
=-0.65 available blog find loading more
=-0.6 articles auch comments please view
=-0.55 account all aus com email order personal related share
=-0.5 ! are by get rating receive rights sign site subject you
=-0.45 at best compare content import information page pr service starts stories subscribe top um
zum
=-0.4 article average car co cookie dieser jetzt let mail module offer out privacy to under
wireless
=-0.35 apple commercial d free further here life log market mit noch now off policy re review right
stock text us world writer …
=-0.3 add agree bei card cart connection december express facebook functional government guide
image join looking ma main me member must november on only opt over pm posts purchase reserved s
search section th update use yes »
=-0.25 advice bank certified china choice comment contains copy create days details discuss editor
english feedback flow follow founder ideal inc investment microsoft next opportunity orders payment
photo photos plan rate reply scope see shoes showing sit skip tour up updates vary via vs winning
wired your €
=-0.2 ? alle als alternatives am apr areas base bit broad ceo closed club consent discover don
enable established explore fair for g hide home homes improve inbox included ios is javascript
joined l le llc looks machines mark media miss mm n navigation owned provide range ready refresh
sale schon select sent shares shopping similar space styles tags term through travel type ultra
user vertical whether
=-0.15 @ about accessible act adjust administration ads affiliate again android artificial audience
audio auf books break breaking browser button buy care case categories chat choosing clicking comes
communications complete consumers contact covers cross current daily dedicated defining delivery
designed docs doesn du earn editorial en error excellent experience exploring extensive featured
finding forum friendly getty h hard hier hire images individual industry info intended internet
jobs last login love means menu names necessary nov or org organized os pair paul plus podcast post
private recommend reliable replacement responses returns selected selection sell settings shop
sleep solid sorry sponsored standard stars stay store summer talk technologies terms third today
topic topics touch trending turn understand unique unter updated uses value values variety views
wear whatever win work
=-0.1 added adventure advertising ago alert amazing amazon american ar author bags boost catch
common component concept connect context continue costs disabled disclaimer dive durch else
emergency everything fast feb forums goes hello hey hit independent invest issues john learn links
lower magazine may members messages method move nach never non normal notice ou partners pdf period
popular prevent provided reading res same setting size south starting status storage stress
sustainable takes tutorials unlock uns virginia weekly wish won written
=0.1 allows apply architecture attention auto bar because block breakdown budget business
california cash changing charges claims color could critical currently cut decisions delivers
deploy desk despite did driven during east economy efficiency enterprises example exercise family
fans figure files financial frequent fresh from front generally gives goals good grade growing he
hi improved inches including insights integrations internal intuitive keeping lack layers length
lines link live ll looked made man manual marketplace memory million modern monitoring music
natural oil old organizations other package place planning powered processing r really remain
remote reports require researchers reviews room school screen secure sessions set setup several
slightly spend square strength students studio tests them those tool usb ve vom west within zero
=0.15 aber additional after among and application au automate back balance basic beginners benefits
bereits beyond black browse bu campaign career cases charge check clean come completely control
controls count creativity cup custom cutting das dec development documentation drink earlier early
employee employees end engine enterprise environment expert extra feel fire flexible foundation
france gaming gas gets hd healthcare host house hr hybrid i im indoor instead iphone isn k kind
kitchen know legal lightweight limited los mac machine maintenance mobile months most multiple
needs ob optional pe performance phone platform play potential profit program programs record
reducing reference run runs scale se seo simple single smart sold some specific stands str sure
taking tha thing three traditional trip ui v vehicle viele virtual waste why worth wurde yo
=0.2 % : active advanced air analysis api apps art begin between blue brain build businesses can ce
center ch chain companies database day des desktop developed digital does dry dual easily easy
education electric even experienced features fine generation gold green hat health history hours
however id identity in include increase industries install large less leverage lot makes managed
many material materials max moving network no north not office ok oz plants platforms posted
problem push put q que ratings reduce resource result save scaling score seat server small software
special st start state states steel step still story strategy such switch tasks teams these thread
tier training two und w way well white who will wir writing
=0.25 agency applications capacity course district edge energy form had helps includes mid much my
o object offers overall positive power red self system tax then tip trump were what where
=0.3 another c call cloud command dem es f following game gray haben ich installation into level
marketing number portable python real report safety should shows silver so task their there tools
using video von wie
=0.35 $ der el every general ha it la management manufacturer march mo one online party studies
than they visit vor year z
=0.4 automatic b better built but code ein fix function high how support was
=0.45 analytics as camera für inch learning p people research while
=0.5 core have ist monitor time
=0.55 also before item
=0.6 ai light said technology
=0.65 be data t the x
=0.8 de
=1.1 die that
`;

/** The first round, as `Forest` reads it. */
export const FIRST_TREES: string = `
54<1.1 42<.63 42<-.2 89<.28 57<60 -260 49 4 89<-.087 63<.12 -205 27 57<4 -59 244 72<.028 80<-.25 -130 48<.81 264 -36 51<-10 -83 48<.94 359 83 72<.0054 108<.055 94<.21 -187 131 53<-14 51<17 -318 -124 -346 42<.048 54<2.9 -304 -129 53<-2 80<-.25 -19 207 80<.075 -228 41
39<-.41 39<-2.8 -317 1<140 107<320 89<-.75 114 -117 69<240 -242 -41 51<4500 98<-.27 124 -67 109<.99 -177 56 54<1.1 39<.56 10<2 78<5 -64 134 109<.55 -58 221 1<1 -16 56<6 305 157 39<.94 51<1000 51<17 -80 130 98<-.42 98 -190 82<.11 109<.71 249 54 54<1.9 -145 87
55<1 42<.63 42<-1.1 -196 89<-.087 89<-.98 -172 -15 80<-.14 38 181 89<-.98 73<.098 42<1.2 -98 141 -173 72<.00041 89<-.087 -91 79 2<.71 261 -70 72<.028 42<-.2 -261 48<.57 78<4 -114 23 78<21 -223 21 80<.2 97<.074 48<.34 -19 -174 42<.048 -119 169 42<.47 -8 48<.71 243 -7
39<-.41 40<-1.1 39<-1.4 -253 55<1 17 -195 58<.14 55<1 57<3 -132 85 65<1 -187 -89 69<10 -43 168 58<.093 53<-2 39<.76 69<56 -91 70 40<-.46 11 169 57<3 -220 91<.11 76 -126 57<5 42<.63 40<-.29 -150 62 53<0 174 -44 101<1 4<.24 242 17 40<-.46 157 -92
10<1 80<-.025 98<-.42 -220 96<5 49<.98 -115 -214 92<46 -72 98 49<.86 49<.029 78<6 -181 44 71<1 71 -86 78<12 -188 69 49<.89 80<-.56 67<.63 94<.3 -165 61 86<.18 102 -91 50<91 50<2 -10 227 94<.098 117 -17 49<.98 80<-.14 -162 73<.098 119 -104 78<4 -218 -40
40<-.95 40<-1.2 62<.035 -209 58<.14 -159 75<6 79 -73 58<.063 10<2 -146 0 15<1 57<24 133 -44 -103 58<.093 72<.0054 57<3 -191 40<-.46 -98 20 53<-2 57<2 -8 142 57<4 -134 40 90<.71 92<220 84<93 135 -62 72<.07 -169 20 84<290 53<9 216 21 83<49 -186 158
58<.17 62<-.19 -162 58<.041 74<70 78<4 -141 -35 59<.096 9 -116 56<5 75<3 -36 127 100<1 30 -122 81<.68 34<1 97<.042 32<1 -145 110 101<1 105 -76 50<71 62<-.22 21 191 60<380 58 -149 50<100 1<49 74<110 106 -100 14<2 216 -67 85<.19 83<140 147 -52 -195
58<.43 49<.93 41<.64 61<2 57<2 -99 42 9<3 -140 -47 70<.47 47<1 -81 92 90<.17 -2 104 108<.12 57<12 -115 66<14 6 193 22<1 57<60 -190 -7 13 76<.25 6<.04 88<-.28 -65 47<1 206 -72 49<.89 81<.95 8 102 -119 93<120 160 66<43 -208 -11
39<-.41 40<-1.1 39<-2.2 -200 10<1 -152 88<-.053 -132 90 58<.14 42<.048 109<.71 -31 -137 91<.62 46 -91 19<1 151 93<190 40 -121 58<.032 39<1.1 61<2 57<4 -59 92 -136 40<-.46 -44 70 48<.5 10<1 11<-.18 -97 113 42<.048 46 201 58<.49 31<1 -25 136 8<.33 181 17
39<.08 40<-1.2 39<-3.4 -194 96<3 88<.11 -144 -16 53<-7 83 -92 53<0 10<2 49<.078 -95 14 44<1 123 -101 96<5 42<1 -162 -14 67 48<.81 10<2 76<.17 39<.76 19 120 49<.31 24 -138 54<1.1 109<.42 -34 183 79 91<.033 88<-.034 -42 120 109<.99 54<2.9 -137 81 68
39<-.17 39<-2.8 102<1 103<1 -177 -22 -7 15<1 109<.32 19<1 -17 153 60<250 -70 75 -159 58<.026 65<140 92<71 39<1.6 -50 76 109<.42 13 -179 74<61 109<.66 17 -109 17<2 21 130 81<.68 60<380 70<.8 7 109 104<.95 51 -143 92<51 60<290 106 -174 2<.71 172 -38
39<.56 39<-3.4 40<-1.1 -176 -30 79<-.049 108<.52 11<-.38 -116 -3 55<1 -33 -191 100<1 14<2 67 -53 55<1 25 -105 70<.47 54<2.3 55<3 90<.97 31 -68 -144 57<52 100<1 118 -45 -57 57<5 11<0 63<-.11 -104 27 108<.52 143 36 75<200 47<1 165 17 95<.037 75 -147
40<-1.2 19<1 62<.15 89<1.1 -182 37 51<2900 49<.11 -60 150 -79 96<3 100<1 86<.091 29 -102 -118 14<3 51<4500 159 -33 -84 40<-.36 49<.98 14<2 83<33 -21 56 94<.26 -98 11 -128 83<82 51<4500 62<-.15 -58 94 94<.098 10 -155 49<.93 89<.75 146 -43 93<44 -134 50
72<.041 57<3 54<2.9 -164 72<.00041 -87 82 89<-.38 74<170 109<.71 -45 -141 49<.23 156 -69 57<72 97<-.061 -75 19 47<1 144 -91 57<3 49<.72 42<.32 68<1 -107 43 89<.56 103 -35 -154 60<450 89<-.48 85<.0023 -41 72 49<.76 146 43 92<110 85<.0023 -242 23 42<1.2 -55 103
39<-1.4 40<-1.1 47<1 62<.3 -144 3 80<-1.9 156 -63 14<2 80<-.85 99 91<.000041 -107 16 -92 73<.13 56<2 93<230 87<5 147 -77 40<-.15 94 -80 40<-.42 93<14 87 -13 91<.08 116 -33 100<1 75<5 14<2 89 -23 62<-.22 -146 -10 72<.041 109<.32 49 -146 109<.86 102 -79
53<-2 50<2 0<170 47<1 55<1 -27 -161 9 92<37 -88 55<5 130 -22 50<91 15<1 29<1 108 -104 109<.98 -80 53 109<.99 93<190 1 -104 93<30 -33 125 109<.71 50<340 40<-.77 80<-1.4 37 -118 41<.8 -79 93 153 79<.07 -184 93<64 53<0 47 -161 48<.71 139 -25
53<0 62<-.27 55<1 11<-.11 75<4 19 -133 51<2500 123 -34 47<1 94<.33 -163 -31 -17 42<.048 85<.32 11<0 -99 -4 71<3 89 -65 76<.32 92<88 44 111 51<2000 33 -175 54<1.9 88<.19 69<170 -182 -33 2 51<65 151 105<.99 55<6 -9 -107 92<88 132 4
40<-1.3 92<120 61<5 47<1 49<.49 -23 -115 88<-.053 -38 117 102<1 29<1 -162 18 25 96<2 78<4 -80 82 121 58<.49 11<-.21 58<.063 -108 40<-.15 41 -80 1<720 58<.012 -36 35 91<.16 -135 64 2<.12 6<.04 75<200 164 -4 20<1 -137 34 61<31 1<180 -171 40 56
39<.76 51<5100 39<-5.4 74<220 -153 6 57<3 10<2 -102 20 14<2 46 -33 35<1 74<410 -118 98<-.11 -45 62 14 57<10 11<.032 39<1.1 95<.14 -176 3 39<2.2 35 -95 39<2.5 95<.14 107 -25 104<.9 70 -107 57<44 6<.04 1<21 1 145 -72 39<2 39<1.3 106 -122 117
62<-.32 39<1.1 89<.28 87<3 80<-1.4 -26 -154 97<.0059 48 -121 29 97<.013 72 95<.037 46 -130 39<-3.4 85<.38 80<.14 84<41 -137 -30 49<.58 29 -42 97<.013 102 -50 49<.63 84<9 80<.14 22 -88 95<.66 78 -99 76<.17 63<0 -40 45 39<1.5 -47 -194
10<2 108<.54 86<.33 75<31 108<.26 93 1 82<.042 19 -127 42<.15 -115 3 17<2 57<24 33<1 -156 -9 94<.025 76 -65 53<-2 82<.19 87 -37 -80 58<.49 77<.0069 1<560 82<.13 54 -21 75<3 43 -117 108<.52 64<31 -66 72 -128 42<-.094 -29 64<1400 8<.55 136 -27 -9
49<.63 77<.0069 10<1 65<480 49<.078 -31 61 56<4 -34 -144 15<1 56<1 -58 87 53<-81 16 -126 65<25 78<3 -128 42<-.2 -66 45 7 76<.17 63<-.91 19<1 -140 40<-.52 -67 29 53<-2 1<390 62 -78 54<2.9 -81 36 54<2.3 86<.18 -183 -14 86<.23 94<.21 -39 78 -82
79<-.083 87<3 93<12 52<0 52<-47 -33 79 78<2 -76 39 93<230 73<.026 -54 -142 90<.96 -45 38 88<-.28 -65 52<-75 -15 108<.63 123 -7 67<.63 108<.055 98 8<.35 75<14 11 -81 17<1 -108 -13 60<380 90<.000069 0<210 -63 87 108<.36 96 24 82<.071 108<.71 -144 32 89
62<-.12 40<-1.3 60<310 39<.08 -140 -5 57 60<380 54<1.1 11<-.26 -68 59 62<-.32 -112 7 88<.075 40<-.69 -25 -215 23 15<1 39<-5.4 -115 57<2 54<1.7 -72 52 77<.7 41 -82 57<110 60<34 42<.47 -71 34 105<.9 -166 13 82
77<.0026 90<.000069 40<-1.3 108<.055 7 -142 56<8 40<-.42 -109 3 60<130 -2 115 108<.36 15<1 107<1800 49 131 92<28 43 -119 10<1 60<120 1 -152 92<37 -92 43 63<.24 107<550 77<.5 95 -72 39<2.5 109<.99 -131 -13 15 92<62 107<320 52 -76 64<31 -32 1<160 -3 91
40<-1.9 82<.015 52<-12 -30 85 94<.38 64<310 -149 -19 -18 107<9700 107<7500 107<6300 40<-.36 -3 56 64<270 -133 -11 2<.24 52<-75 41 159 52<-41 -47 10 94<.14 40<-.15 41<.55 49 -76 41<1.5 103 -20 82<.42 2<.24 -170 -22 103
89<-1.3 51<65 49<.056 67<.87 -8 -72 110 48<.18 27 63<.97 51<6300 -156 -34 -13 51<0 47<1 82<.046 -23 -164 23 48<.6 10<2 49<.81 -5 96 72<.018 1 91 73<.012 39<-1.4 -69 54 72<.99 -67 45
89<-1.7 69<200 80<.14 -121 -14 18 1<720 77<.0026 70<.8 100<1 35 -88 101<1 47 -32 63<.29 12<.074 -80 49 66<10 -66 45 104<.95 80<.075 81<.92 -16 81 -59 20<1 -175 93<120 53 -81
39<.56 94<.38 68<1 62<.061 84<5 3 -82 73<.012 -57 23 99<1 42<1.2 73 -24 -110 108<.61 20<1 40<-1.9 -36 109 -15 -83 93<230 40<-.36 40<-.69 40<-1.4 -40 63 90<.3 -78 14 39<2.5 70<.014 -23 105 93<95 39 -114 40<0 89<-.087 -45 66 108<.71 39<1.5 9 -166 26
48<.54 48<.016 95<.16 -114 12 62<-.42 41<1.2 97<-.0069 -11 -131 59<.055 58 -38 95<.33 84<9 0 60 39<-.17 -82 12 84<5 57<4 58<.077 100<1 50 -47 -100 107<6900 58<.041 0 149 -1 41<1.4 57<4 107<5300 -112 -11 81<.025 -51 38 107<3100 49<.76 95 -72 42<.63 36 -130
50<2 91<.34 49<.4 65<770 -138 1 22 49<.0082 63<0 -89 2 61<2 115 -28 51<3200 50<45 98<.47 99<1 76 -28 91<.033 44 -90 89<-.48 61<2 23 -109 109<.55 -32 49 91<.08 64<780 50<140 -28 62 7<.021 -103 53 65<420 54<1.9 -152 -1 51<11000 74 -44
57<5 108<.52 109<.79 61<11 108<.15 -20 69 -52 58<.17 91<.43 -86 20 57 94<.016 91<.066 109<.87 121 -10 -52 109<.99 9<5 -130 -6 -6 98<.47 14<9 56<11 92<260 50 -65 54<5.7 -70 46 0<6 4 -110 48<.21 60<57 -28 79 59<.043 57<60 -160 36 92<46 -44 62
63<-.91 11<-.14 94<.71 39<1.2 56<11 -137 -19 95<.0017 -52 30 36 109<.52 69 68<1 94<.2 -85 -2 34 48<.6 56<2 1<140 69<65 -64 56 1<720 112 2 109<.87 56<10 54 -15 57<10 -78 31 109<.99 109<.55 63<.18 69 -39 94<.2 -27 -118 57<15 93<95 -53 48 116
61<2 96<3 64<3 1<1 87<2 -24 79 -56 89<.56 72<.054 11 97 78<3 -112 32 14<3 122 -9 48<.6 39<.94 83<180 1<240 -27 65 97<.13 -104 20 53<-68 61<8 -54 51 1<160 18 119 109<.99 96<5 53<110 -83 28 40<-.77 -57 82 73<.081 83<230 73 -29 -32
49<.98 86<.71 15<1 50<100 50<4 -39 39 60<49 68 -66 60<34 86<.0017 41 -71 107<14000 -141 19 53<-120 4 80<-.43 -24 -147 50<120 93<110 -145 6 78<4 40<-.95 -70 22 107
89<-.59 93<12 98<-.42 58<.063 -66 24 51<1000 123 -2 40<-1.3 62<.035 -132 -22 97<.036 87<5 -29 101 49<.11 -4 -100 83<330 51<4500 0<170 88<-.0052 47 -18 58<.21 22 121 85<.035 89<-.14 -54 59 58<.6 -93 26 53<-12 33 -131
50<-3 58<.21 20<1 -143 9 45 48<.24 37<1 0<170 50<6 -47 50 7<.034 122 -60 -116 83<270 94<.025 90<.9 -4 97 94<.38 -37 33 56<4 50<22 -11 -174 48<.6 -88 66
108<.52 98<-1.4 108<.39 -140 54 109<.42 89<0 61<13 50 -61 48<.85 141 -15 98<3e-8 56<13 38 -59 89<.75 -66 75 48<.062 60<150 -136 69<29 52 105<.95 -106 23 98<.47 11<-.11 109<.95 -97 12 82<.19 35 -67 92<28 11 59<.043 -162 12
99<1 61<3 97<.074 56<13 96<2 24 124 89<-.98 45 -94 92<140 91<.015 70 -107 51<4500 90 -30 57<3 92<71 69<13 -57 12 40<-1.6 0 -131 80<-.25 57<21 -18 -109 51<3200 35 -24 56<2 48<.74 107 4 91<.015 7 98<.14 -155 -6
11<-.21 73<.021 1<720 14<2 81<.012 -26 55 81<.046 -4 -63 -72 73<1 107<7500 50<120 -113 -15 108<.64 44 -52 108<.39 43 -5 53<-98 97<-.13 67 108<.68 108<.66 -32 -153 53<-120 62 -17 51<390 50<2 53<-17 -65 50 68<3 100 -17 53<-14 107<24000 59 -86 50<340 -32 125
86<.71 99<1 101<1 54<1.7 53<0 11 -107 105<.99 21 126 94<.33 81<.99 -77 51 78<8 95 -19 40<-.42 34<1 2<.0013 -156 -13 2<.0013 64 -111 0<91 -59 82 20<1 2<.0013 -120 -6 18
76<.17 20<1 92<150 85<.5 80<-.85 30 -36 83<38 117 -6 90<.97 61<13 127 -34 93<49 -70 27 53<-31 83<180 7<.083 30 -55 53<-58 -149 3 4<.24 42<.75 24 103 -61 48<.21 68<3 61<2 85 4 -44 92<28 80<.35 74 -66 90<.99 90<.097 -12 -128 8<.33 19 -66
99<1 77<.5 49<.98 48<.016 109<.46 9 -84 98<.47 17 -37 78<4 74<15 16 -92 54<2.3 -54 92 9<3 57<33 74<170 -108 -11 98<3e-8 48 -64 78<3 -17 68 1<160 94<.059 74<70 -44 29 7<.015 -151 -26 9<5 64<78 -44 98<-.16 11 90 -66
80<.35 39<-6.9 -100 41<1.3 80<-.85 39<-5.4 -58 91 80<-.7 -76 18 86<.0026 90<.94 -33 39 80<.075 -84 51 84<9 54<2.3 79<.17 -166 -1 80<.65 98<-.27 21 -98 51<390 -20 72 69<42 39<3.2 54<7.7 -80 21 51<2500 82 -21 98<.47 9<1 -8 88 -26
108<.36 53<-120 32<1 1<77 94<.3 -121 -5 56 63 107<2200 94<.21 97<.036 -67 47 79<-.17 -52 84 82<.011 89<-.38 -82 46 53<64 132 -32 57<24 82<.19 57<21 56<2 50 -19 81<.11 25 -136 109<.61 104<.99 -54 70 -129 109<.99 107<12000 47<1 81 -42 108<.71 -124 48 119
108<.52 15<1 43<1 73<.49 50<-3 -54 55 41<.87 29 -73 58<.31 -114 38 84<60 108<.12 87<2 -49 56 108<.42 -120 3 88<-.013 -37 71 57<24 47<1 108<.56 88<-.013 -188 -20 1<160 -66 7 39<1.8 115 -55 84<210 94<.11 109 50<120 32 -71 58<.31 43 64<150 14 -131
10<2 107<550 1<8 98<-.42 -58 66<34 149 20 78<2 54<5.7 56 -14 51<170 -110 -7 57<110 1<12 107<11000 -79 23 85<.026 11 -38 79 50<36 51<0 -81 98<.47 57<2 -3 120 49<.18 55 -82 107<7500 35<1 108<.57 -68 15 51<1600 -7 76 107<9700 105 85<.14 18 -66
108<.66 104<.99 104<.98 84<140 96<5 17 -60 66<7 25 -100 65<220 -129 -7 95<.12 74<54 49<.000064 -46 132 81<.025 -86 40 66<27 97<.13 -58 39 93<190 57 -49 97<.15 2<.037 91<.000041 65<45 8 -131 74<61 -40 53 88<.13 85<.026 -22 -153 13 104<.053 17 -192
`;

/** The second round. */
export const SECOND_TREES: string = `
131<.53 131<.22 107<280 122<.058 -62 46 74<360 -100 -17 39<-.34 129<.66 54<3 6 -46 109<.98 -82 2 122<.041 -37 145<.21 -18 44 39<.54 42<0 42<-1.1 109<.44 7 -81 74<360 10 -52 131<.81 97<-.07 -31 36 126<-76 4 91 131<.81 76<.31 122<.0059 -13 74 -18 122<.0059 -2 110
131<.53 131<.22 131<.078 -102 60<300 120<1200 -29 -80 75<4 27 -47 40<-.9 109<.99 120<1200 -7 -72 59<.21 34 -18 122<.031 68<1 -50 3 130<-2 -39 23 122<.0059 17<2 -74 112<.44 -32 28 131<.81 130<3 130<1 -16 79 75<20 34 -47 40<-1.1 136<.99 47 -31 33<1 101 2
121<.38 121<.091 -99 33<1 107<280 41<.87 6 -43 89<.75 -67 -10 30 121<.86 41<.72 60<360 74<65 -5 37 86<.14 -61 29 97<-.17 89<-.39 -47 23 58<.15 28 68 146<.92 118<.98 131<.7 30 101 -9 60<280 40<-.38 -8 56 49<.85 -46 10
110<.56 110<.22 110<.088 -94 107<280 92<35 -20 35 -67 124<.35 87<19 118<.3 -13 -58 123<.24 39 -19 92<21 128<.6 -25 46 72<.0061 -31 -2 110<.86 92<210 124<.49 57<8 21 -24 123<.047 -21 45 128<.96 29 107<14000 -53 17 93<430 33<1 92<35 51 95 8 95<.02 45 -35
112<.44 127<1 10<2 112<.098 -70 34<1 -39 0 119<.88 41<.47 -12 59 51<4 -61 9 93<430 51<180 49<.41 -47 20 -85 57<65 -39 35 41<.8 34<1 57<4 95<.12 -36 13 112<.84 -4 46 69 130<6 51<0 -29 2<.28 92 29 146<.88 10<2 25 69 108<.54 35 -31
121<.38 121<.091 -88 87<4 4<.17 113<3.2 -64 -25 49<.084 25 -30 108<.11 121<.17 -8 50 79<-.075 6 -52 121<.86 121<.75 55<6 84<36 9 43 68<1 -34 33 79<.23 143<.78 65 20 133<.82 -37 11 146<.92 110<.56 -9 140<.046 12 88 143<.74 94<.077 4 -51 49<.81 -1 44
110<.46 110<.17 60<450 -77 88<-.06 -32 25 129<.66 88<.004 93<170 -36 27 144<.46 -25 28 113<3.2 51<31 -14 -63 -13 110<.86 0<760 88<-.12 95<.077 13 -43 72<.00056 8 41 98<-.25 24 34<1 -61 9 146<.92 136<.081 113<6.6 47 -16 131<.7 20 87 129<.91 139<.86 -47 11 45
110<.65 121<.3 121<.091 -82 107<280 54<6 -24 22 -53 121<.38 141<.39 49<.042 16 -55 19 55<6 85<.29 4 32 68<1 -33 21 110<.86 39<-1.2 85<.12 136<.33 9 -50 20 72<.00056 86<.0017 16 -32 0<600 47 -12 142<.92 136<.027 144<.83 -24 29 82 141<.48 -36 52<-8 57 -17
124<.41 114<.1 83<220 -73 -12 87<19 124<.35 93<7 -4 -49 104<.62 -33 11 123<.54 80<.16 38 -20 -43 41<.8 56<2 75<4 -18 83<45 -16 62 114<.32 109<.49 -4 -52 80<.11 -11 31 56<5 88<-.24 90<.7 -48 25 2<.28 76 14 124<.56 62<-.1 -41 19 136<.027 -2 48
112<.44 58<.51 137<.094 -72 58<.08 9<1 -56 -24 127<1 22 -40 2<.13 41<3.2e-17 -21 63 132<.055 33 -44 41<.8 34<1 137<.64 17<2 -27 25 80<.038 6 46 145<.34 -2 58<.033 2 69 80<-.67 140<.97 47<1 -43 18 126<-99 -22 48 58<.053 2<.28 49 -9 146<.92 78 26
133<.43 133<.13 0<760 -69 -8 127<-13 60<73 137<.32 -40 3 52<-170 -32 43 128<.077 80<-.16 -15 39 20<1 -61 -13 112<.84 10<2 123<.19 80<.28 -50 8 80<-.13 -10 27 81<.023 52<-44 23 -37 14<2 53 -3 41<3.2e-17 40<-.38 -46 27 10<2 40<-.59 6 59 140<.046 -6 79
131<.76 131<.22 129<.77 135<.075 40<-1.1 -69 -13 58<.3 -29 42 102<1 -75 -2 40<-1.1 125<1.4 89<-.61 -39 18 -62 14<2 72<.019 -1 27 80<.54 -26 19 42<0 40<-.52 72<.089 12 -60 1<120 -18 40 146<.92 58<.08 112<.35 -23 46 2<.28 75 18 109<.44 -50 127<-17 -26 34
110<.46 110<.22 110<.088 -69 82<1 58<.35 -50 -7 0 40<-.9 113<2.8 39<-.1 -57 -9 53<-13 21 -17 122<.079 98<-.11 11 -30 76<.31 31 -21 110<.86 60<360 52<170 76<.48 30 -11 -27 141<.57 122<.47 42 -15 141<.68 -62 -7 140<.046 -15 110<.97 95<.61 56 -16 39<3.3 77 23
121<.38 121<.091 -69 129<.82 15<1 60<29 -31 2 129<.47 7 -57 84<5 41<.8 -30 11 128<.99 -66 -20 121<.86 60<360 97<-.17 39<.12 -41 14 130<12 27 -16 61<3 142<.13 -16 32 97<.1 -51 13 93<430 130<8 2<.28 71 22 60<170 -3 47 95<.02 33 82<.061 -9 -52
131<.76 131<.22 129<.77 39<-3.2 -57 58<.3 -23 32 -66 124<.29 89<.24 94<.41 -57 -3 104<.98 40 -18 89<-1.2 -40 76<.25 18 -19 57<4 39<.54 129<.68 9 -49 58<.024 0 140<.68 -10 54 10<2 39<.74 97<.029 26 -26 76<.17 54 -4 101<1 140<.046 -6 71 51<3800 35 -40
110<.46 129<.77 110<.088 -52 122<.2 9<3 -25 8 132<.092 54 -27 110<.29 -66 132<.0041 18 141<.62 -48 -2 110<.92 41<.8 146<.47 141<.48 39 7 98<-.11 24 -28 88<-.24 48<.53 -33 8 122<.11 15 47 146<.92 136<.081 80<.28 40 -18 131<.7 8 70 129<.91 65<430 0 -56 34
110<.75 110<.22 110<.088 -64 129<.74 122<.2 -23 37 -50 129<.77 92<210 14<2 17 -15 -45 139<.56 119<.84 -58 6 92<51 27 -12 110<.95 129<.68 82<.035 129<.52 17 -30 107<3000 48 7 2<.13 90<.00003 -23 48 122<.79 28 -43 129<.77 128<.98 45 91<.11 18 -37 92<26 1 69
133<.56 133<.13 45<1 83<280 -58 1 83<56 25 -27 122<.015 109<.61 73<.015 3 -32 -46 127<11 15<1 18 -30 109<.79 -47 26 122<.57 40<-.32 122<.0059 -34 52<-1 29 -3 142<.89 109<.25 -4 56 132<.13 31 -29 49<.98 40<-1.1 63<-.52 -38 29 1<43 24 70 130<2 16 -50
131<.76 131<.35 131<.11 -58 129<.62 120<5500 -17 47 109<.94 -46 -7 98<0 129<.79 11<-.42 -26 34 139<.65 -42 10 41<.8 94<.73 -30 26 95<.12 24 -21 42<-.15 122<.57 98<.16 94<.0078 -3 -47 11 18 122<.57 113<5.9 50<62 33 -10 87<10 54 4 118<.96 8<.67 68 15 -6
121<.38 121<.091 -61 100<1 94<.2 9<2 -40 -3 122<.058 -15 37 92<16 17 96<3 -53 -6 110<.86 76<.48 89<-1.2 144<.99 17 -54 81<.023 0 26 120<1600 27 53<-54 7 -62 126<-99 94<.2 60<390 43 -42 -61 92<21 -7 10<2 37 66
133<.56 133<.13 129<.84 39<-4.1 -58 108<.19 30 -32 -63 127<-3 10<2 39<-.1 -28 6 51<5500 37 -14 87<19 129<.79 -18 -60 31 39<.54 10<2 52<-18 123<.75 28 -21 123<.75 -43 16 49<.92 130<7 47 -2 -42 129<.68 52<13 31 -21 142<.82 136<.081 25 63 60<450 39 -26
110<.65 110<.088 -58 110<.37 100<1 15<1 -2 -38 94<.0023 6 -41 52<-130 94<.31 38 -1 118<.66 7 -24 110<.95 76<.48 89<-1.2 137<.7 7 -36 138<.0014 -11 33 89<.46 109<.53 -9 36 -65 126<-99 116<.85 109<.95 -42 -5 74<200 39 -11 84<6 58<.17 -30 42 92<26 1 67
112<.44 127<1 0<170 123<.091 126<-39 5 -49 143<.62 -4 -31 50<45 50<1 -13 49 123<.17 31 -17 87<19 50<8 10 103<1 -50 6 123<.24 31 -30 112<.84 1<740 0<170 95<.029 25 -10 126<-65 9 49 143<.72 -38 13 1<1 -6 75<4 98<.48 34 -20 137<.37 13 58
110<.86 110<.29 110<.088 93<250 83<280 -56 -4 139<.31 21 -31 42<1.2 80<-1 -1 -32 80<-.087 -17 40 83<220 0<230 89<-.14 -15 11 42<.38 1 38 98<-.56 36 95<.061 -55 10 126<-99 94<.14 60<390 52<-24 47 -4 -30 -54 95<.61 136<.081 137<.93 32 -24 110<.95 40 65 -15
110<.86 110<.17 110<.088 -54 80<-.8 90<.1 30 -27 89<.46 -37 6 135<.31 89<.24 123<.024 21 -37 109<.49 -20 36 61<2 89<.24 28 -13 75<17 3 -39 126<-99 135<.88 48<.53 14 143<.82 -50 10 109<.44 -17 79<-.044 -4 48 110<.96 97<.12 45 12 136<.1 113<6.4 34 -23 64
113<3.2 113<.84 129<.84 83<200 115<.075 -45 -15 8 -61 129<.82 0<98 53<-62 -27 1 14<2 32 -26 58<.35 52<170 -45 14 83<180 35 -18 129<.68 120<3200 36 108<.54 109<.37 38 -24 119<.73 -58 -6 58<.099 81<.00003 53<-120 10 -39 123<.13 -18 26 79<-.32 -24 33<1 53 -16
42<.69 40<-1.1 141<.45 -45 17<2 -27 26 58<.08 61<2 57<2 -20 15 125<22 -31 17 97<-.051 1<18 34 -43 97<.015 60 12 132<.033 117<.25 40<-.82 -48 57<6 -24 25 67<.67 -19 58<.099 1 37 117<.81 50<71 1<140 6 48 97<-.017 -25 17 92<35 74<110 28 -39 57
121<.86 121<.38 121<.091 50<360 -53 -3 100<1 122<.041 -19 9 47<1 -40 7 76<.48 37<1 15<1 17 -19 35<1 -54 4 50<14 14 140<.077 3 -46 126<-99 94<.14 112<.44 122<.47 13 -28 39<.74 -13 43 -48 6<.038 84<5 94<.088 -28 36 4<.17 59 1 119<.15 -33 28
121<.38 121<.091 -52 100<1 101<1 97<-.034 20 -14 145<.25 -46 1 94<.0023 128<.97 -18 28 96<3 -44 13 121<.86 60<360 97<.19 62<-.49 -22 19 107<13000 -35 14 71<1 137<.32 23 -63 61<3 30 -18 142<.85 126<-99 145<.61 -18 39 10<2 27 59 60<280 29 93<100 9 -46
121<.86 121<.3 129<.74 14<2 39<-3.2 -32 11 105<.9 -39 6 54<6 78<15 -52 -7 93<170 -30 30 75<20 129<.79 40<-.59 28 0 93<250 -21 34 93<170 129<.77 -54 -4 20 129<.68 129<.66 30 -44 112<.44 8<.67 93<210 34 -17 -31 97<.14 107<24000 57 19 105<.99 42 -27
110<.86 110<.088 82<1 123<.4 -51 -19 116<.057 -24 14 122<.041 17<2 68<1 -27 -2 115<.25 -23 29 132<.13 130<0 -35 17 86<.067 -30 24 110<.97 93<430 130<6 73<.23 41 -10 91<.09 18 -28 142<.92 131<.7 -10 18 -49 130<6 51<15000 75<210 61 7 -3 137<.9 27 -17
131<.87 113<.84 82<1 50<360 47<1 -50 -17 -9 129<.79 97<.054 42 -8 -32 15<1 129<.88 9<3 2 21 57<26 -36 18 57<120 80<1.1 -39 20 22 146<.92 57<3 143<.69 56<2 24 0 82<.048 5 -24 47<1 113<2.5 -13 51 108<.38 21 -42 52<-33 14 95<.029 -1 -57
39<.54 122<.041 123<.074 -48 17<1 32<1 -29 14 73<.52 15 -24 127<28 130<2 136<.15 -20 52 132<.13 16 -27 39<-.34 123<.064 8 -53 16 122<.11 127<-3 130<1 -37 130<12 23 -25 -27 47<1 52<-130 107<10000 43 -15 118<.96 53 -13 143<.66 130<7 36 -8 41<1.2 -45 12
112<.84 127<1 42<.11 108<.043 133<.24 -13 34 109<.25 7 -24 1<140 108<.11 31 -7 76<.31 30 -18 87<19 132<.042 92<12 -2 -45 132<.092 7 -34 133<.18 -22 31 42<-.75 88<-.037 2 -41 130<6 133<.43 76<.0029 17 -18 6<.038 55 9 146<.88 127<-75 -9 34 60<260 4 -48
133<.56 131<.078 130<12 -46 9 120<3000 130<10 79<-.13 -20 19 -33 120<7700 80<-.67 10 -32 120<20000 14 -26 130<7 2<.13 42<0 99<1 5 -38 124<.49 -2 48 9<3 11<-.03 -41 2 25 128<.99 57<6 141<.54 13 -31 49<.084 -12 45 136<.21 120<12000 21 -27 136<.89 -63 7
110<.86 110<.29 129<.77 15<1 116<.11 -25 7 129<.47 12 -37 47<1 -46 129<.91 -30 33 132<.13 101<1 129<.86 17 -10 104<.99 -30 24 61<4 81<.58 -26 15 126<-7 -50 18 126<-99 82<.13 74<190 129<.68 -10 39 -28 -47 110<.97 51<4 -17 98<.48 38 -6 136<.081 -6 59
122<.57 127<1 50<1 20<1 128<.6 -5 -57 122<.0059 -20 24 42<.11 17<1 -14 21 98<.48 20 -15 129<.77 50<360 129<.71 -27 24 29 89<.75 93<250 -56 -4 1 40<-1.1 42<.8 -47 88<-.24 -28 37 126<-76 60<280 89<.34 38 -2 88<-.028 -49 8 1<55 92<110 31 -42 57
121<.75 121<.091 47<1 -47 61<8 8 -24 61<2 140<.68 41<1.2 31 -7 121<.48 -19 19 107<280 79<-.097 -28 46 107<7700 -26 6 130<3 70<.4 133<.62 -18 117<.095 -7 28 79<-.13 2 56<4 53 4 107<10000 59<.69 130<8 38 5 -35 105<.94 107<24000 29 -14 107<11000 -75 -13
121<.75 121<.091 93<250 -45 141<.3 17 -23 11<-.14 140<.077 140<.026 -8 16 123<.041 11 -29 78<15 105<.99 -8 20 101<1 38 -17 146<.92 10<2 60<200 111<.85 -7 35 128<.97 16 -43 122<.11 93<53 -26 29 126<-120 13 55 122<.64 113<3.9 -4 141<.79 -67 -9 115<.25 -5 20
110<.92 110<.29 115<.075 112<.076 82<1 -43 -2 63<-.069 13 -14 108<.11 88<-.046 -17 29 10<2 -27 4 83<340 37<1 64<810 9 -21 51<1500 -47 8 53<-4 11 -52 126<-99 94<.13 83<140 52<-260 -12 35 91<.045 -5 -46 -54 95<.61 136<.081 91<.019 -31 26 112<.059 2 55 -18
121<.86 121<.091 93<250 120<12000 47<1 -48 -16 -8 145<.3 15 -24 14<2 43<1 37<1 8 -37 121<.66 -41 20 74<21 57<57 -9 31 144<.14 5 -39 126<-99 145<.61 143<.74 -51 6 59<.018 36 59<.033 -29 16 1<88 4<.0025 70<.4 -23 27 -41 93<430 87<10 52 3 -19
110<.95 127<1 50<1 47<1 58<.51 -50 4 142<.42 28 -7 129<.47 75<6 49 -11 141<.83 -2 26 129<.77 50<360 120<4700 2 -40 89<-.5 -7 40 89<.75 41<3.2e-17 6 -56 11 142<.85 127<-87 84<10 -43 48<.41 37 2 52<-130 -3 56 58<.46 52<-18 -4 -53 91<.027 -12 30
121<.75 121<.091 93<250 39<.74 -47 -1 -4 132<.13 58<.35 104<.99 -13 13 56<5 -14 59 57<8 121<.56 -24 22 132<.99 -54 3 58<.51 104<.053 132<.012 -7 101<1 47 -5 94<.2 97<.083 29 -13 139<.82 -36 24 93<250 9<1 134<.67 25 -18 67<.02 7 52 93<310 -24 18
110<.97 110<.37 110<.088 92<180 130<12 -40 -4 7 99<1 86<.27 -2 -31 -43 130<12 76<.48 50<1 -24 13 146<.45 11 -45 55<9 105<.71 -56 12 23 130<6 93<210 118<.91 57 5 72<.87 -25 24 122<.57 74<230 3 -43 21
112<.84 40<-.9 62<.025 112<.44 84<5 -2 -37 83<85 19 -20 51<110 91<.51 -6 44 145<.44 -23 12 8<.21 83<280 146<.96 21 -16 69<140 8 -39 62<-.28 145<.63 -36 13 145<.42 10 -12 42<-.75 81<.85 9 -36 146<.88 56<6 42<.22 11 48 116<.95 17 -37 65<480 13 -37
131<.87 113<.58 84<5 60<140 -26 32 146<.92 -43 91<.4 -23 27 14<2 127<11 10<2 -1 20 61<92 -27 33 57<120 144<.14 4 -25 82<.017 34 4 146<.88 10<2 2<.043 97<.14 29 -42 57<24 -43 4 60<170 55<1 30 -15 49<.89 53 4 108<.58 -56 108<.75 19 -5
39<.74 129<.56 60<23 41<.65 53<-72 -12 28 -34 39<-4.1 -22 96<2 38 -1 122<.57 13<1 123<.074 -42 -17 25 4<.0025 55<5 43 -15 129<.84 -44 4 134<.92 57<12 120<5900 39<1.4 2 38 39<2.2 11 -39 129<.74 57<37 32 -16 73<.52 47 -1 85<.086 115<.31 -10 17 -44
112<.84 129<.86 25<1 136<.0039 129<.62 1 -36 136<.21 9 -6 -40 111<.93 47<1 113<2.5 -49 -17 93<100 -21 41 2<.13 131<.85 -7 28 -14 129<.91 115<.93 129<.89 93<430 34 -13 136<.33 -35 17 142<.89 136<.1 -32 7 -40 2<.28 55<1 45 66<42 -16 12 82<.081 -23 8
122<.57 122<.01 123<.091 56<16 78<7 -43 -6 0 85<.29 59<.076 -10 -35 89<-.14 -11 14 43<1 56<11 60<330 12 -17 65<100 -26 22 56<9 62<.1 -48 -5 11 115<.84 82<1 4<.0025 60<260 38 1 0<230 -46 0 -43 0<83 60<130 19 -22 50<200 142<.85 54 8 -2
112<.84 127<1 50<1 62<.14 53<-320 1 -40 49<.042 -12 24 53<-210 34<1 -35 14 116<.53 21 -2 40<-1.1 -41 97<.0011 50<200 -5 42 97<.16 -37 10 40<-.38 116<.53 111<.084 8 -32 51<7200 136<.99 26 -4 -25 136<.1 97<.083 20 -25 146<.81 2<.28 48 -6 62<-.12 -26 22
121<.86 121<.091 50<140 -38 95<.0042 55<6 -20 57 -29 77<.33 83<220 89<-.1 -7 13 95<.098 -38 27 51<280 42<-.28 -25 25 96<3 -57 13 146<.88 10<2 108<.66 85<.25 33 -29 56<2 4 -44 113<2.5 141<.37 4 -37 50<120 46 5 141<.79 108<.59 -54 85<.071 17 -16 16
110<.97 121<.091 123<.074 107<10000 84<5 -8 -44 -2 84<17 84<7 -12 38 73<1 -35 -1 62<-.35 143<.25 70<.03 -16 33 143<.75 -38 7 57<120 127<62 5 -26 73<1 42 -21 126<-99 130<3 11 -40 136<.1 -22 6<.00055 54 3
110<.97 121<.091 129<.86 40<-1.3 137<.094 -41 2 60<44 -9 40 -46 15<1 129<.88 62<-.35 -19 11 40<-.46 -28 6 57<29 107<8300 -42 -3 2<.89 21 -22 130<6 107<24000 6<.00055 51 5 -14 57<12 -34 19
10<2 57<120 99<1 27<1 108<.11 20 -10 83<50 -43 -6 95<.061 67<.02 -12 -55 -6 137<.32 -20 54 50<45 50<1 57<9 -31 9 0<170 57<3 -9 32 49<.92 49 -4 127<-13 83<280 123<.34 42 7 -33 123<.62 50<360 -35 19 137<.52 -22 21
39<.92 121<.091 -33 129<.56 126<-65 62<-.35 -14 40 95<.011 17 -18 127<28 10<2 -14 7 39<.12 -45 10 117<.84 11<0 72<.25 97<-.0094 20 -9 126<-16 -54 13 120<2800 55<6 46 -7 91<.11 17 -13 39<2.6 40<-.59 135<.92 17 -24 93<210 45 9 120<6300 25 129<.91 -36 10
121<.091 108<.19 137<.048 -31 53<-27 -16 41<.58 36 4 98<.16 108<.25 -7 116<.93 -43 -6 -3 121<.96 0<760 77<.33 50<1 -30 9 108<.11 17 -33 129<.56 28 50<24 3 -54 10<2 129<.9 105<.97 -4 -47 19<1 -19 22 50<80 134<.92 45 -1 129<.89 -33 24
113<5.9 127<11 1<160 129<.92 53<-120 -19 5 96<2 -38 1 42<.11 130<1 31 -23 84<100 27 -8 92<35 141<.09 -30 136<.039 35 -14 128<.077 11 42<.69 -48 -15 130<5 42<.22 79<.061 22 92<150 3 -30 6<.038 84<230 46 0 -12 129<.9 124<.92 14 113<6.4 -4 -53 26
112<.88 121<.091 40<-1.1 112<.098 -43 11<-.057 -15 17 84<17 55<5 -10 41 -25 27<1 121<.12 84<15 56 -11 63<-.94 -24 3 0<70 -36 4 121<.8 85<.0088 51<480 -4 29 84<20 16 65<210 -1 -40 126<-99 94<.13 112<.97 21 -17 -48 84<6 53<-100 -38 19 40<-1.1 -2 44
110<.97 121<.091 7<.16 50<140 47<1 -40 -1 40<-1.3 -26 21 123<.074 -11 19 92<230 37<1 50<1 -19 5 120<14000 -47 24 123<.4 104<.95 0 -50 120<18000 31 -22 50<100 81<.1 -17 118<.88 93<250 49 6 6 141<.79 83<130 -5 -40 13
122<.57 61<2 130<12 122<.0036 130<4 -26 7 131<.81 20 -3 83<100 119<.77 -51 -3 3 40<-.32 85<.41 41<.84 -27 -10 61<24 -7 41 57<12 142<.85 -1 -37 97<-.086 -34 41 1<43 61<24 51<180 -6 -66 36 6<.038 93<210 40<-1.1 -11 49 119<.42 -33 14 58<.59 22 -51
121<.86 129<.84 14<2 37<1 44<1 14 -22 35<1 -45 8 129<.52 123<.091 -27 26 140<.13 -1 -35 47<1 135<.61 108<.68 -50 -10 121<.23 -36 2 100<1 35 -20 129<.68 50<56 20 129<.66 -1 -47 80<.65 1<140 60<130 30 -22 78<15 38 -1 104<.99 23 129<.91 -45 11
110<.98 62<-.49 143<.75 120<1900 19<1 -26 19 141<.65 -47 -1 4 14<2 83<340 54<7.8 1 23 34<1 -46 5 57<120 82<.32 -29 -3 82<.043 35 2 64<1400 52<-72 -5 10<2 -2 49 -12
39<.74 129<.56 60<73 49<.11 81<.00003 -30 12 17 14<3 58<.59 50 -6 -8 127<11 9<3 11<-.34 -32 -7 104<.053 27 -4 39<.12 -40 14 127<-3 97<.036 48<.018 -21 58<.009 -3 34 94<.077 80<-.13 -18 31 93<130 12 -37 11<.04 81<.99 90<.98 -9 -57 5 51<2100 31 -15
110<.98 122<.01 129<.77 53<-120 92<45 -26 7 129<.59 -6 22 110<.65 120<14000 -40 -8 6 56<11 53<-2 107<10000 19 -6 105<.99 -16 23 129<.47 53<-24 -7 40 122<.2 -31 3 146<.81 53<-100 136<.99 -14 21 57<57 49 8 -6
39<.74 15<1 40<-1.1 112<.35 80<-.8 -1 -33 75<20 17 -22 145<.32 90<.058 -1 33 122<.57 -13 23 92<21 40<-.82 -19 13 -35 112<.44 84<11 145<.47 123<.074 -8 42 -9 65<170 141<.33 1 -39 11 100<1 65<480 40<-.32 6 33 39<1.9 12 -43 75<210 131<.62 -10 43 -8
110<.97 77<.0026 129<.88 39<1.5 132<.13 7 -16 47<1 35 6 113<6.1 57<24 -28 1 84<10 -11 29 129<.52 53<-9 39<-.1 -24 0 118<.74 40 4 83<10 10 113<4.4 -34 -1 126<-86 135<.93 -43 5 122<.2 -14 98<.48 113<3.5 8 49 2
39<.74 83<280 10<2 99<1 9<3 -10 15 17<1 -50 5 49<.61 39<-3.2 -17 21 92<190 -12 25 98<-.42 7 146<.85 -54 1 146<.88 1<220 6<.038 67<.67 -10 15 -29 7<.033 93<210 43 3 146<.21 -23 12 39<2.2 140<.98 83<39 -1 32 137<.67 -33 8 1<69 -3 -44
50<45 0<150 123<.11 79<.14 -36 5 80<.54 95<.22 17 -9 52<170 -32 17 14<2 39<2.6 141<.59 46 19 120<6300 17 -27 69<32 8 -32 39<.54 85<.29 120<6700 108<.47 -13 -48 39<-.34 8 -23 44<1 41<.8 26 -15 -28 61<51 47<1 60<280 14 -16 64<96 -35 8 34
58<.46 129<.86 15<1 0<760 146<.38 20 2 94<.0078 6 -38 105<.9 0<29 -7 -45 93<430 31 -16 129<.9 132<.26 107<10000 -24 -71 8 113<5.9 47<1 -21 33 29 0<83 41<.55 24 1<12 -50 19<1 -16 21 89<-1.2 130<4 -36 9 6<.038 93<250 45 -1 49<.89 17 -34
110<.97 129<.86 132<.13 86<.27 15<1 18 -9 126<-99 10 -32 121<.8 86<.023 -37 6 92<57 -20 29 121<.56 47<1 139<.89 -40 -6 129<.91 -3 40 98<.48 122<.91 16 -22 129<.89 3 -52 126<-76 105<.00055 -36 14 56<5 48 -22
62<-.2 39<.12 141<.68 134<.076 72<.0061 -25 8 74<16 -7 -40 11 139<.5 74<43 -13 43 91<.09 146<.85 14 -26 146<.45 -4 -46 6<.038 42<-.15 134<.001 78<4 -4 37 91<.027 10 -27 72<.068 129<.62 20 -7 126<-57 -4 31 52<-72 12 141<.37 0 146<.47 -11 -53
110<.97 15<1 86<.62 49<.98 62<-.35 -17 6 50<120 -45 11 130<8 52<29 -45 -5 10 120<6300 7<.16 42<0 -16 -46 135<.31 -11 21 55<5 58<.033 -27 5 104<.99 0 30 58<.17 62<.057 11 -29 50<100 6<.00055 48 -13 58<.46 -26 15
113<5.9 129<.86 83<33 126<5 57<78 -8 34 127<-75 -40 -3 91<.3 83<240 6 -26 141<.3 54 -2 111<.91 63<.65 57<24 -35 3 140<.68 -23 22 0<83 59<.045 -33 13 126<-22 -1 33 129<.9 104<.95 30 127<-150 17 132<.79 -49 5 2<.13 120<18000 41<.65 -2 44 2 -8
55<1 146<.78 10<2 34<1 12 74<110 5 -38 58<.043 -15 126<-99 -4 38 42<1.3 41<.14 -27 134<.4 -9 25 135<.54 18 145<.84 -44 18 129<.79 86<.27 15<1 145<.25 32 3 107<7200 -29 24 104<.95 -48 58<.08 -18 23 47<1 62<.025 -39 109<.53 27 -22 104<.95 -30 34
40<-1.3 61<4 129<.68 90<.81 14<2 56 -6 -16 136<.081 120<14000 -36 2 80<0 20 -16 120<6700 -38 82<.021 34 39<-1.6 -33 5 120<2800 130<10 134<.8 77<.5 28 -14 137<.28 6 -25 -33 58<.46 61<2 96<2 -1 25 120<14000 -15 12 118<.91 107<2400 -9 31 80<0 12 -21
110<.98 129<.88 62<-.35 94<.5 89<.46 -30 17 23 15<1 123<.81 13 -9 108<.19 11 -24 112<.88 53<-160 39<1.5 -17 28 84<5 1 -33 34<1 49<.14 -9 31 95<.011 -24 14 126<-86 -18 135<.98 95<.15 44 8 1
39<.92 127<11 83<240 122<.57 17<1 -6 14 4<.033 39 -24 122<.11 41<.14 -17 26 121<.8 -50 1 93<250 94<.33 109<.96 -38 12 7 65<1 -12 40 76<.17 122<.64 90<.98 64<160 10 32 132<.99 -21 24 93<250 0<98 -2 42 121<.95 12 -23 51<3800 59<.69 28 -27 -45
10<2 99<1 143<.62 39<-.34 41<.87 -1 -29 41<.65 -5 31 97<.14 137<.49 -30 1 41<.65 -2 -54 127<-33 0 -50 48<.35 48<.018 1<200 49<.000042 -9 15 -26 127<-290 61<6 -15 8 1<740 29 -5 97<-.027 1<1 29 133<.92 -26 15 130<12 146<.92 21 -11 40<-.52 -3 -40
110<.98 124<.05 76<.17 -37 -5 76<.17 94<.5 127<62 2 -26 105<.94 32 -10 118<.22 55<3 27 -11 127<130 -27 22 126<-76 -14 97<.14 41 -8
98<.48 50<45 1<160 108<.36 53<-120 -18 21 82<.048 4 -21 10<2 145<.47 28 -23 50<1 -13 44 132<.092 77<.33 136<.057 -6 17 120<7700 -38 16 132<.98 98<.035 -41 12 108<.79 25 -10 74<140 82<.055 120<3000 -9 108<.54 30 1 50<120 65<71 -30 0 10 121<.95 -53 -4
10<2 107<520 75<14 2<.89 39<-.34 -18 23 93<63 7 54 -29 32<1 17<1 2<.043 -9 -29 117<.25 -20 15 88<-.0079 41 2 146<.47 107<6700 75<3 117<.7 27 -28 117<.047 -14 39 91<.000041 -34 107<7200 -30 22 63<-.94 61<3 0 -36 101<1 93<210 18 -12 91<.1 -32 19
10<2 107<520 132<.49 58<.099 58<.018 27 -13 140<.44 -1 51 -33 123<.19 47<1 -30 11 97<.14 47<1 6 -21 118<.15 15 -46 97<-.027 50<24 118<.0086 -22 8<.29 39 -1 113<4.7 123<.17 2 -39 50<92 23 -14 82<.19 14<2 107<9300 29 6 -10 58<.21 131<.22 8 -35 18
122<.01 109<.7 55<5 65<140 19<1 0 -30 74<82 -4 17 19<1 62<.025 -20 11 120<4900 2 41 109<.99 1<110 109<.87 -14 -41 145<.44 14 -14 41<.55 123<.24 -16 1 17 39<-6 -33 139<.5 75<14 127<11 22 -2 81<.98 -33 17 91<.082 74<220 14 -11 19<1 7 -19
62<-.28 97<.0011 97<-.034 93<130 108<.043 4 -25 7 80<-.33 -6 36 41<1.2 80<-.8 -7 -46 108<.58 138<.53 -1 -36 73<.029 26 -3 110<.97 107<520 80<.42 59<.69 6 42 -21 91<.11 0<600 8 -24 54<11 -11 22 97<.092 90<.88 97<-.0094 12 -14 142<.82 37 0 88<.11 -40 16
39<.74 108<.54 65<9 59<.69 57<120 -21 35 41<.87 22 -20 43<1 75<20 22 -14 -18 130<2 48<.043 -16 48<.66 42 -13 50<50 76<.013 8 -24 118<.85 -37 -2 112<.44 141<.33 17 73<.019 6 42<1.2 -1 -40 98<.48 57<57 57<10 11 36 94<.14 17 -31 98<.75 -34 9
83<340 122<.57 40<-.32 110<.81 129<.79 5 -14 50<12 14 -37 94<.019 83<200 34 -16 11<-.057 -15 10 40<-1.1 11<.087 -34 9 51<3800 4<.033 41 -10 77<.0026 15 -23 53<-13 16 93<20 -4 -55
50<45 50<1 47<1 96<2 -39 6 15 98<.48 58<.053 61<2 12 -11 42<-1.1 -20 30 58<.067 92<77 26 -13 -41 39<-1.6 94<.18 53<-18 97<.083 -25 24 -49 34<1 132<.0027 -19 41 -24 52<-6 76<.063 50<140 1 25 123<.17 19 -23 107<7200 94<.27 -36 8 133<.68 37 -17
57<3 129<.77 125<3.6 51<960 1<43 -16 21 53<-54 7 -32 108<.11 -10 41 55<1 130<3 18 51<390 13 -34 63<.65 -43 -1 89<-.1 57<18 78<5 57<5 -10 20 96<3 -36 21 39<.74 129<.47 8 -27 88<.14 29 -24 1<740 123<.29 51<3000 31 -5 85<.14 11 -8 -25
145<.84 76<.17 39<.74 78<24 10<2 -12 2 57<49 -1 36 57<6 145<.22 22 -18 97<.015 30 4 118<.22 97<-.0033 118<.028 -9 37 1<160 -24 19 127<130 85<.33 -40 -14 18 39<.33 1 92<57 4 35
11<-.14 104<.99 93<170 52<-33 -5 97<.092 -34 5 42<.69 -13 19 76<.03 97<.047 92<41 32 2 -9 119<.46 -31 3 10<2 99<1 97<.054 80<-.13 -5 18 93<22 9 -16 50<24 -46 0 50<40 14<2 50<1 -14 36 42<1 -34 13 128<.43 53<-21 15 -45 52<-10 15 -12
110<.98 122<.0036 93<22 61<9 19<1 -6 27 -16 17<1 130<10 -29 0 92<71 8 -16 130<12 61<3 85<.41 13 -11 60<360 0 -28 105<.71 118<.22 4 -46 82<.043 21 0 93<150 82<.11 36 1 -9
112<.44 129<.84 86<.27 130<8 94<.0078 33 5 94<.16 -29 10 120<810 10 120<9400 -34 11 94<.33 108<.71 -36 73<.047 20 -22 61<3 113<1.2 -8 35 -9 31<1 130<2 1<25 -14 57<2 -11 32 120<12000 57<49 -5 31 141<.59 8 -32 126<-3 122<.79 130<10 33 0 -13 -14
39<.74 129<.56 37<1 75<7 140<.98 27 -16 -9 -32 81<.023 51<31 123<.041 -24 17 32<1 -30 12 81<.1 51<790 37 -2 82<.000041 -30 -4 82<.11 39<1.8 58<.0057 -15 51<15000 28 -4 143<.8 123<.11 -12 24 78<4 -34 3 90<.017 22 143<.75 143<.36 8 -35 115<.31 -20 24
62<-.28 1<500 75<17 92<77 50<5 -21 9 1<88 -37 -3 56<2 -8 -41 16 49<.98 95<.22 98<.48 103<1 9 -20 142<.33 13 -27 92<77 49<.21 -7 -40 120<5500 3 45 50<120 84<36 84<6 -3 -45 95<.038 -3 4 75<4 59<.00017 1 28 123<.24 -19 4
40<-.32 114<.95 101<1 75<14 77<.5 8 -20 114<.8 -27 11 94<.27 93<14 4 -34 77<.14 21 -23 128<.97 1<69 -14 19 88<.12 81<.99 -50 -4 -2 94<.019 42<1.3 39<.12 1 41 93<14 -24 17 133<.89 139<.61 90<.97 30 -7 126<-86 -34 -2 39<2.6 88<.15 34 -7 -8
29<1 89<-.1 73<.019 123<.17 95<.18 37 -12 89<-1.2 -30 1 123<.4 1<120 -27 -1 95<.0019 -15 19 20<1 136<.012 98<-.25 48 1 51<390 8 -10 51<4300 98<.75 26 -18 91<.11 10 -28 136<.15 11 -42
77<.0026 14<2 10<2 99<1 125<6.4 -1 23 -40 130<8 146<.68 28 3 71<2 -20 24 0<29 95<.029 125<2.3 17 -7 91<.2 -22 4 9<6 58<.013 5 -32 14 48<.5 31<1 77<.5 58<.099 -9 22 -25 113<2.8 30 -10 93<39 80<-.23 -17 17 94<.5 143<.75 -44 -3 5
112<.024 8<.065 13 82<.43 97<.083 95<.18 -45 -3 -1 2 15<1 50<1 118<.3 95<.18 -35 0 14 118<.22 143<.59 25 1 53<-100 -17 3 57<120 8<1.3 94<.0078 -1 -26 11 19
122<.57 129<.86 114<.94 14<9 109<.37 -5 12 95<.0019 -1 -32 139<.82 51<2400 -44 -2 4 122<.022 137<.87 91<.0079 -3 -31 1 88<.059 95<.12 20 -23 123<.46 9 -33 1<43 139<.71 76<.13 28 -19 137<.85 -53 0 75<210 6<.038 125<6.4 39 -4 75<17 11 -34 72<.99 -28 12
15<1 62<-.28 97<.015 87<3 107<520 -33 2 109<.53 33 1 93<12 13 108<.58 -46 -9 129<.86 107<7700 107<5800 9 -13 107<11000 49 4 93<150 121<.56 -22 16 47<1 -34 19 0<29 14<9 109<.25 -9 143<.62 27 -3 93<14 5 -21 47<1 120<8500 -45 143<.62 15 -18 11
101<1 11<-.14 140<.13 8<.24 119<.66 37 -3 98<-.73 -18 10 109<.95 98<-.15 -1 -28 117<.095 -22 13 89<-1.7 108<.61 -34 1 103<1 109<.87 16 3 92<35 -33 13 85<.5 146<.32 74<31 40<-.66 -28 -4 50<80 34 -13 92<150 128<.93 -18 -58 92<270 32 -13 120<4400 32 4
92<230 73<.029 86<.62 113<2.8 104<.99 3 38 91<.09 8 -19 118<.54 -27 -1 40<-1.8 118<.42 65<9 -13 1 -38 109<.87 10<2 -3 15 109<.99 -19 7 59<.038 130<3 3 109<.2 -5 119<.54 -53 -10 61<7 25 -11
62<-.49 143<.75 138<.15 120<2800 17 -11 123<.031 -3 -37 10 107<520 47<1 55<6 68<3 22 -11 118<.46 7 -29 53<-18 123<.34 -4 7 51 69<10 88<.028 55<3 17 -16 127<-150 4 -35 29<1 81<.00003 -13 6 -36
145<.84 145<.81 109<.99 51<5500 105<.99 -3 16 96<2 -24 6 93<130 59<.0029 -15 22 145<.63 39 1 42<1.5 113<5.2 -19 40<-.26 -8 21 -52 131<.87 -10 33
11<-.34 140<.13 40<-.82 84<7 -16 3 144<.66 17 1 113<5.7 93<140 114<.8 -41 -6 1<240 -14 12 5 129<.47 49<.042 63<.57 -13 8 72<.041 44 -4 32<1 1<200 58<.59 -5 -28 91<.000041 -17 11 90<.00003 -7 51<4300 38 3
124<.05 107<7200 -30 -3 109<.99 107<11000 107<7700 107<6700 0 -30 109<.53 51 8 119<.62 57<21 -4 -38 129<.68 -18 21 57<16 20<1 107<2400 -14 26 84<17 -41 0 144<.14 -3 141<.81 44 11
145<.84 145<.81 17<1 122<.57 80<-1.4 17 -8 92<270 20 -29 122<.39 112<.22 -2 26 -24 66<14 8 92<77 -2 39<1.4 -4 -60 8<.56 33 -1
74<430 56<2 83<69 60<140 63<-.26 -10 17 128<.93 7 -34 2<.28 124<.41 -12 36 -18 132<.49 129<.86 114<.15 19 2 129<.9 -28 3 81<.99 62<.12 -45 -2 88<.095 8 -25 91<.15 88<.11 107<4400 -6 132<.13 -6 -52 0 19
118<.58 79<-.044 109<.95 63<.27 98<0 -4 -26 16 8 0<83 17<1 89<.14 -15 11 130<10 21 -10 133<.24 44 130<2 27 3 76<.044 135<.61 87<2 136<.019 1 -30 40<-.82 -12 20 41<1.5 136<.039 -13 23 145<.58 10 -27 109<.99 116<.6 100<1 14 -25 82<.03 1 -57 14
134<.92 83<340 58<.66 99<1 86<.4 3 -16 86<.0017 -37 9 0<98 41<1.4 12 -31 86<.067 38 0 105<.9 93<17 -9 -45 24 61<3 94<.098 19 -17 1<290 -45 -1
80<-1.4 31<1 129<.92 83<19 -14 89<-.88 0 50 -10 143<.31 -22 7 83<340 80<-.13 94<.33 41<1.4 -7 -32 90<.1 33 -5 97<.042 134<.86 13 -17 89<1.1 -9 31 132<.072 5 93<22 -6 -43
11<-.22 140<.27 40<-.52 -9 89<-.025 24 -4 109<.99 52<29 58<.66 -26 2 1 117<.25 -12 11 10<2 107<520 123<.29 82<.061 -8 45 97<.12 -13 17 97<.14 123<.34 -14 5 107<11000 -39 19 118<.42 58<.043 124<.64 22 -16 34<1 7 37 128<.43 109<.86 -43 9 128<.99 17 -4
6<.038 88<-.24 95<.077 72<.053 -20 13 -36 108<.38 49<.11 83<45 -20 24 97<.015 28 1 91<.082 130<8 11 -17 50<50 -3 -24 111<.96 97<-.017 -24 114<.7 -5 21 -57
63<-.94 141<.3 40<-.66 1<1 9 69<42 -30 0 54<2.2 29 -2 133<.89 93<76 -39 -12 3 67<.67 49<.85 73<.019 104<.99 -6 19 123<.24 -29 -10 54<3 1<120 -22 13 109<.49 3 40 15<1 123<.75 49<.96 13 -19 31<1 -14 26 39<.54 8<.053 4 -26 58<.053 -14 19
61<3 89<.46 130<1 -14 56<13 43<1 14 -20 74<74 -20 13 110<.56 91<.51 142<.58 29 -7 -13 19<1 11 92<87 -44 -2 107<520 1<18 89<-.025 95<.29 19 -19 41 72<.041 -28 8 2<.0021 110<.92 133<.24 9 -13 120<12000 35 -23 133<.72 107<7700 -17 11 91<.027 3 -44
143<.05 -29 52<-33 51<4300 86<.4 57<3 -5 28 60<29 7 -25 137<.49 97<-.017 -37 -1 123<.75 31 0 137<.19 86<.27 57<7 38 1 104<.99 -25 5 120<14000 120<12000 -3 -48 137<.88 29 -11
98<0 42<.22 141<.37 81<.00003 -34 123<.24 18 -29 143<.66 97<.083 40 -3 -15 101<1 80<-.8 94<.18 -33 14 89<1.1 32 -13 126<-57 -32 19 141<.27 98<.31 107<4400 57<3 9 48 -5 123<.24 -33 14 54<1.1 94<.0078 131<.95 31 -9 1<69 -20 2 105<.9 94<.5 -28 15 12
77<.33 143<.59 143<.05 -26 75<17 126<-7 6 23 140<.97 -32 9 126<-1 126<-76 91<.082 1 -27 112<.44 -9 10 0<170 53<-15 -46 -6 112<.29 -17 24 126<-99 83<45 -10 24 146<.18 95<.41 -11 12 136<.89 80<.28 -41 -6 2
108<.36 120<9900 144<.46 90<.0011 82<1 -44 11 83<45 26 -11 124<.17 128<.75 47 -12 145<.58 -1 26 41 91<.11 96<2 136<.99 145<.21 11 -19 55<1 17 -14 42<.11 80<-.8 15 -16 42<1.5 37 -3 118<.22 130<4 56<2 20 -33 21 97<-.034 140<.026 -2 -40 118<.74 -25 9
14<2 86<.62 8<.34 127<11 123<.68 17 2 40<-1.1 -25 9 123<.19 51<110 10 -32 57<4 -11 8 69<6 6 135<.46 121<.23 -19 10 -35 74<93 57<57 104<.053 123<.074 -18 13 51<280 4 -29 121<.23 -14 39<-.1 5 29 105<.99 127<-100 0 51<6200 -48 -8 14
127<-10 53<51 88<.095 77<.0026 51<0 -23 13 123<.17 13 -18 98<-.56 84<26 25 -10 39<3.3 -18 22 140<.92 42 3 140<.68 129<.77 54<7.8 80<-.087 28 -11 120<7700 -33 8 129<.91 107<11000 -57 -11 84<5 26 -21 143<.31 84<46 40 0 88<.075 53<-2 0 -30 8<.32 33 -4
97<.042 52<87 117<.38 109<.7 73<.17 -3 22 8<.16 10 -29 108<.52 6<.038 23 -10 94<.14 14 -16 107<7200 94<.22 57<2 0 -44 132<.025 12 -14 107<14000 33 -20 109<.14 73<.35 57<5 1 31 -8 107<280 91<.76 3 30 62<-.2 123<.064 4 -35 57<78 -11 20
89<-1.7 118<.059 12 2<.0021 -40 -5 11<-.42 109<.99 60<390 65<430 -27 4 5 17 80<-1.4 117<.047 -15 58<.013 -3 36 80<-.13 139<.56 4 -15 60<450 9 -25
134<.8 89<-.61 50<16 85<.23 88<-.15 -6 30 -12 92<100 120<1200 2 -34 62<-.2 -22 26 130<12 50<1 78<3 -26 16 54<4 12 -2 54<4.6 88<-.017 1 -45 144<.22 -7 24 2<.0021 65<44 88<.075 139<.31 2 -27 50<62 20 -7 65<730 23 -11 68<2 54<2.2 -45 -3 0
77<.33 73<.024 98<.48 14<2 41<.14 -8 16 133<.3 21 -16 0<23 41<.8 20 -2 109<.25 10 -37 85<.41 0<170 61<1 6 -17 85<.1 13 -14 75<55 92<57 36 -2 -15 96<4 118<.15 75<6 134<.36 1 -18 19 136<.89 81<.33 -43 -7 6 24
129<.86 77<.33 64<810 64<130 131<.28 17 -3 11<.23 25 -1 118<.54 8 139<.78 -34 2 96<4 136<.89 129<.68 -39 -3 10 12 58<.08 66<75 92<65 92<31 -23 9 -34 92<120 -13 9 10<2 54<1.8 141<.88 -31 16 48<.47 29 -5 93<210 117<.64 0 31 142<.51 2 -31
6<.038 124<.05 121<.052 -27 1 104<.053 124<.56 140<.99 11 -28 2<.28 26 -16 98<.035 54<1.3 -3 11 131<.35 7 -23 129<.91 56<5 69<48 23 -2 52<-24 7 -30 81<.99 -55 -2
50<1 49<.042 12<.067 -36 -2 127<-200 21 128<.6 104<.95 -5 19 128<.83 -32 2 83<340 123<.62 39<2.1 84<5 20 0 123<.54 37 -11 85<.14 135<.61 -17 6 119<.77 -29 14 132<.072 13 50<21 1 -44
145<.84 145<.75 145<.63 145<.58 93<150 3 -12 93<100 -37 20 123<.24 123<.074 3 -20 87<19 22 -17 82<.055 41<.87 82<.014 14 -6 97<-.0094 -3 -48 139<.87 -6 25 58<.053 -1 92<190 33 4
57<5 47<1 78<4 52<13 122<.57 -22 16 86<.0017 12 -15 86<.0017 128<.98 -19 12 27 53<-120 -11 136<.76 109<.7 35 0 -5 39<-1.2 85<.41 128<.88 73<1 -37 13 91<.027 29 -11 97<.023 83<56 39 5 -13 92<270 53<-31 110<.56 14 -8 128<.43 -13 19 109<.9 -32 3
63<-.94 142<.78 124<.56 119<.058 6 59<1 -24 3 59<.058 76<.0029 24 -1 -17 145<.27 -1 145<.66 -37 -4 88<.036 83<340 15<1 140<.98 16 2 92<21 13 -20 64<42 -29 3 76<.17 89<-1.2 88<.12 -36 6 92<160 -1 22 143<.51 128<.37 -21 12 57<4 -1 -39
77<.33 29<1 108<.36 49<.11 83<45 -18 26 91<.075 -1 23 91<.082 107<9300 13 -5 56<2 11 -14 69<22 10 -38 63<.27 59<.00017 67<.96 5 136<.94 -41 -2 107<1600 -6 10 107<2400 107<280 5 -23 142<.58 29 -3
130<12 115<.029 83<180 142<.96 73<.35 -38 -5 -1 9<3 -6 12 39<1.6 80<-1.4 39<-4.1 -14 30 62<-.49 -25 -1 137<.93 70<.91 -2 27 100<1 -46 14 39<-1.6 90<.017 18 -4 80<.65 42<-.28 -3 90<.3 -45 -2 127<-38 15 -11
146<.47 127<-2 120<12000 77<.14 37<1 17 -23 68<1 -18 12 120<14000 141<.54 10 -44 111<.96 18 -10 53<-36 9 69<9 6 -24 120<6700 120<3200 91<.3 66<42 -22 11 17<3 18 -15 112<.71 -25 60<300 11 -17 91<.023 42<1.5 33 1 124<.56 42<.87 -6 25 62<-.071 6 -21
0<300 11<-.34 64<130 136<.027 40<-.82 -16 10 50<8 -2 -37 75<17 146<.78 16 -8 -16 40<-1.3 104<.99 53<-18 -38 -10 82<.03 26 -4 143<.62 124<.11 33 3 120<12000 1 -17 0<760 64<810 146<.88 127<28 29 -11 124<.85 13 -19 139<.82 -19 15 91<.17 105<.97 -40 15 23
40<-1.3 91<.031 48<.41 139<.65 3 -26 109<.53 43 62<0 -20 17 144<.66 42<-.75 2 -41 79<-.059 68<1 -29 1 119<.12 -13 13 31<1 139<.11 109<.7 46 -6 91<.000041 40<-.38 -33 5 91<.082 9 -7 116<.21 47<1 144<.83 -29 -2 15 62<.32 48<.29 3 26 -11
51<4900 0<230 49<.85 69<56 74<16 3 -12 109<.87 16 -10 51<960 120<810 -6 40 141<.62 -12 20 69<32 145<.53 51<3800 38 -1 58<.35 -14 13 92<120 60<280 9 -28 0<600 29 -10 62<-.019 -25 2<.013 146<.71 60<280 9 -25 97<-.034 -11 25 111<.11 7 69<140 -29 5
83<340 9<3 78<24 64<2 130<4 -26 -3 71<1 3 -16 1<12 80<-.13 -8 33 120<5200 -20 4 124<.35 80<-.52 115<.055 -16 10 52<-28 6 44 80<-.13 76<.0029 -19 22 83<69 -11 15 53<-15 18 52<-38 3 -47
11<-.34 39<1.1 140<.077 69<28 13 -11 87<6 93<20 -4 -30 1 118<.5 93<82 18 2 139<.75 1 -21 107<10000 107<7700 107<5800 112<.44 -2 11 137<.81 -20 14 139<.83 103<1 45 0 2<.013 17 -16 94<.24 137<.73 144<.83 -10 23 136<.98 -35 7 140<.077 8 119<.77 -47 1
89<-.1 62<.025 124<.87 136<.33 136<.057 -14 7 127<-23 -5 -41 19 129<.62 10<2 123<.46 -10 16 28 72<.041 138<.2 4 -26 53<-18 -11 26 124<.64 129<.86 72<.00003 108<.59 -2 38 53<13 32 -2 20<1 63<.029 -37 4 123<.46 24 -14 108<.71 21<1 108<.36 9 -10 20 12
`;
