// Written by scripts/extraction/fit.js. docs/extraction.md credits the data that it is fitted to.

/** Each `=weight` is followed by the words that have it. */
export const BOX_WORDS: string = `
=-4.5 footer
=-4.35 <footer
=-4.1 <aside
=-3.1 <nav related
=-2.85 author
=-2.55 sidebar
=-2.45 sections
=-2.3 <figcaption disclaimer
=-2.2 comment faqs
=-2.15 dialog
=-2.05 modal
=-2 caption
=-1.95 <header region table
=-1.9 <button comments
=-1.85 form
=-1.8 language window
=-1.75 <form byline
=-1.7 mini
=-1.65 <figure cookie
=-1.6 bar testimonials
=-1.55 bio collections contentinfo excerpt
=-1.5 <a reviews textwidget
=-1.45 breadcrumb complementary image
=-1.4 nav newsletter right
=-1.35 depth mobile navigation notice
=-1.3 categories latest social thread
=-1.25 banner meta
=-1.2 alt articles button code dropdown footnote header popular signup
=-1.15 closed copyright disclosure eb filter head legal lighter menu model most share vc
=-1.1 <small default gf headline location media overlay tags widget
=-1.05 <h1 <noscript cta new review space
=-1 alert gdpr print promo start
=-0.95 bb info ot
=-0.9 <fieldset breadcrumbs clear ls mt odd posts tool
=-0.85 <details <label actions archive btn individual news privacy rating rem subline
=-0.8 ac div email empty feedback pro skin sources sw tabbed tb
=-0.75 contact fg figure holder low mod muted not od popup recent sd sharing tag wa wm
=-0.7 <em close consent first fn frame ht img inline nw other pa popover sdk seo single stars up
=-0.65 benefits cookies gn hidden inset link long onetrust option order pages rb shopify size
thumbnail uw
=-0.6 <time about after aside below bg bookmark brand copy de dm end love non nowrap opt options
primary quote scroller sp sr tw
=-0.55 <section as cart contextual cursor ee ep expand fx gutters is jp kv likes links ms ov
pointer subscribe teaser tip title wc
=-0.5 ajax attachment bottom clamp client component flyout focus legend lightbox list one optin ow
panel qp query questions reading resources results secondary sharedaddy similar small sports ss
subtext terms toc transform uc un woocommerce
=-0.45 bef carousel cell core display ellipsis entity fade fluid ghost global ly messages mode nd
noscript oi respond rz shortcode stacked submenu subscription tertiary vg width zone
=-0.4 <main add animated bullets children dark even example extras faq filters fix gap hp icons
inside js justify kt like login loop multi pc placement pp presentation products push py qc
resource reverse rss scrollable soc steps swiper third three trending work youtube
=-0.35 <address <center <font acc alignnone ap asset attribution between box boxes commentform
community contributor count credits desc dn ea error figcaption fl foot gform in invisible iw
jetpack lead left line more nocontent out pagination prev profile ps ra screen service set side
slick split sponsored standard star themes this tl vertical video viewport visual
=-0.3 <dialog account af auto base bot card classic clearfix colors cont cs dc dr ek explore
external flex float full gd guest hide jm justified jx kc ku light loading msg normal nq only
portal premium project published reset ru software spotlight statement td toolbar tools tr widgets
xs zx
=-0.25 absolute affiliate animate attribute authors availability bd before book brands browser case
cnt co colophon color colored company config context controls conversion current da dek ds dyn
equal fit fp game groups half has kommentar level lz megamenu metadata note opacity owl panels
paper pe plus qa qx raw rx selector sf shopping show store stretch su subheading summary tax test
time tx undefined vq vu watch wider xq yt
=-0.2 <dd <div alignwide answers artikel attr bbb be big blue bt caf catalog change channel check
collapse contained cover ctas currency custom delivery descr desk dx dz elevation expanded experts
facet fallback family flash follow fu gi hj horizontal hu ignore iy jn job jq jr ko kq law ld local
logged modern modules ob orange outside pager qh qk qv rd recommended robots rv sb second sel so
source stretched surface swatch template tight ug under unit uppercase utility vk vz warning wi
widgettitle xsmall zy
=-0.15 <code ab ad additional address al aligncenter alignment alignright am anim bl bloc block bn
bordered breaking bu bullet bv chat choice complete confirm control customers danger dates day demo
document er expert facebook font gk google gray grey gx ie important industry init install
interaction jh lb learn ll logout lp mainnav mega mw network ng nl notify nt online open os
override partial ph picks pk placeholder popmake preferences prompt purchase ql qo question
recommendation replies role shape shariff short smart static stats status subheader success system
taxonomy thumbnails timestamp topbar tt uh username vh views vs vw vy wg wishlist yg zi zl zp zz
=-0.1 advertising arrow arrows back bfc bh blk bs callout cd cf cg cm collection counter credit
datetime down eg em ex extra fb flexible fo for format fullwidth fz gravatars gw hq images it jc jg
kontakt label license load mainmenu masthead navi offcanvas offer our own pink prices promotion pum
reader remote report rounded rr rubric settings skip slide sort states subhead subnav tablet
tagline tk tq trust ub ui unloaded uu va validation valign ve vf web wrap xe
=0.1 <b accent advanced align article blend bw center class click constrained dw eq fk forms ig ik
key landscape lay log me mg mk mq node number outer personal pre readmore reg reveal rows scroll
search sk slider stage stories teal tp types why wk yl
=0.15 <h6 <th <ul ace agency aligned amount anchor apply area ask balance bootstrap cn contain cv
date descriptor development dh di disc discount divider editorial eea ev events final free fv gc
genesis gr hero intro ite ix ki lg lines mail method my na nested next old om or owner parent pq
price prod progress publish purple qe rail rc react relaxed round rq scale shrink snippet solid
spec standalone stock tabs temp testimonial ti timeline tips tn topics tweet ty tz ue ux vb view
visible wpb xlarge xy yui yv zk zq zu
=0.2 <article <h5 <pre accordion ae an background bq build bz calculator call cat columns
components cr dk dv dy examples fc functions general guide have health hf hh homepage hs index int
interactive ky leading library lj lk logos master mh neutral nf off pad platform populated pv quick
qw response ring ro se state sticky subheadline ta tj tm tracking ugc ul utilities vx wl wrapper yd
yellow yk yp yz zh
=0.25 <dt ag analytics anima az best board btm embedded eo ew experience fields flag focusable ft
green ip jw kn lazy lists margin material minimal none ol oo pn po podcast px python qb security
semi services sl spacing started tabpanel tech text track ud value vj wf xxl
=0.3 aa acf ai at bk bx cats ck cmp col comparison create desktop doc du ff height highlighted hy
initial jf ke lang lx nj noopener notranslate object pm pr product pull qj rel sale sc section
simple spacer templates the weight ww
=0.35 <dl <ol action admin ads bf calc comp condensed cu df dynamic elementor elements es fe
featured grow headers hentry how kg landing max md message mj ny of original padded pf qg qu re
regular special top uj uk use variant word
=0.4 <tr and animation blocks building by circle com common compare def fff labels logo mi mid no
oh photo pl post sn striped theme tooltip type xm
=0.45 amp app cj duration element ez grid hfeed ic iq kb ks middle package portfolio pros result
rich row rs sans thumb tu update user vi white yc
=0.5 <table api awards blockquote content cp details ele entries fa gradient hl hw lh listing
medium outline pg plp reference relative responsive rf story tg to wz
=0.55 <blockquote centered feature fh fieldset hover indicator iv layout pj pt pub qs red
transition viewer yx
=0.6 <h4 <strong cab child editable editor el enabled fw listitem maincontent numbers pricing
tablist
=0.65 aef boxed collapsible dd docs ef en jj kk mf padding rank rl specs st toggle
=0.7 <span <td <thead border bp cc cdc cl contents fr inner markdown read slides typography words
=0.75 <summary ec feed gs id mo picture player sect span zn
=0.8 body cb data drawer fill gold pz styles
=0.85 <li cli collapsed root sec shop slot step wysiwyg
=0.9 builder clickable crawler entry fd pane rte selection
=0.95 cards heading hub main mv submission
=1 rt wp ws xl
=1.05 bold break edit hd mr style
=1.1 html recipe
=1.15 <h3 highlight information wr
=1.2 paragraph
=1.25 mx
=1.3 nm
=1.35 black features live
=1.4 tile
=1.45 <h2 <p phone
=1.6 identity
=1.65 name prose
=1.7 <tbody
`;

/** The same, for the words that a block starts with. */
export const TEXT_WORDS: string = `
=-1.6 |
=-1.45 our
=-1.3 sie
=-1.2 ©
=-1.15 artikel cookies
=-0.95 we
=-0.9 mehr news read
=-0.8 book table
=-0.75 latest products website
=-0.7 auch best newsletter
=-0.65 com comments copyright shipping this
=-0.6 account articles at aus blog email find more product related
=-0.55 ! are get home pet please share
=-0.5 by order personal rights service sign um
=-0.45 cookie diesem information insurance let loading privacy receive search site stories subject
subscribe view writer
=-0.4 all article car d dieser import join life out page pm rating right s starts to top under us
you your zum …
=-0.35 add average co commercial compare content log looking mail market noch policy pr reserved
stock th use wireless workout
=-0.3 ? agree am available cart china episode facebook follow functional further hong image jetzt
mark me member module november now payment photo plan posts purchase space tags text user vs
winning wired world
=-0.25 case contact contains create december designed don editor english founder free guide h ideal
images included investment l le learn ma media microsoft miss n next nov offer opt orders over rate
reply showing sit today topics tour type update via work
=-0.2 administration advice als areas auf base books breaking buy care certified choice choosing
closed club comment connection consent days discover earn explore express fair feedback getty golf
government here hide improve inbox joined looks love machines main means mit must of off on only
opportunity or org organized private provide re ready returns review schon scope see sent shares
shoes similar skip solid standard styles through turn tv twitter university updates ux vary views
whether york zu » €
=-0.15 about act adjust ads adventure ago alle amazing amazon android apr associate august award
bei ben bit boost british broad browser button cameras card categories ceo collections comes
comparing complete css current dealer dedicated delivery description details diese disclosure
discuss docs doesn enable exclusive experience featured finding flow for forum forums friendly
github hier hire inc industry info insight ios javascript können last leave llc members method
minutes mm month move names necessary never non os ou owned pair partners paul photos podcast quick
range recommend refresh relationships reliable responses risk section select selected sell settings
shopping size society sponsored stay store summer systems technologies term terms third topic tops
touch travel trending unique uses value vertical viewing virginia win wishlist working yes
=-0.1 access accessible accounting added advisory affiliate again alternatives approved audio
author bags board break catch chat chicago clicking client communications consumers contents
cybersecurity defining disclaimer dive download du durch editorial en ends established estimated
everything exploring firm fund hey hiring homes individual intended international invest is issues
jan label licensed long lower m medium menu messages migration national navigation notice period
plus questions reading replacement sale same seem selection sharing shop show smaller sports stand
stars starting status stress style tips trail ultra united unlock uns unter updated variety viewed
wear weather weekly whatever won written
=0.1 accurate additional allows approach assessment au bar basic between bis block blue budget
cable california channel choose claims cons controls critical cutting despite developed did drink
eating einem engine environment exercise few file foods framework frequent fresh front generally
generative grown handle hours hr html idea identity indoor integrations lack layers lightweight
limited link man marketplace meal methodology mini monday monitoring months music need o often
optimize organizations overview pages paper pass planning platform problems profit reason recording
remote require researchers reviews salesforce save several special specific station story sub teams
training trip unlimited used v very virtual vom were without
=0.15 0 among any apps art based begin beginners bereits bin brain browse bu build building
businesses campaign career cases ce center chain check city companies company containers control
course creativity cut database decisions den designers desktop development district dry earlier
easily education employee employees end er essential ev expert extra fabric favorite fine fit
flexible foundation fr furniture gas gb gives good green had hat hd health healthcare helps history
host house i include including increase instead isn kind large legal less los mac made maintenance
management manual many mapping memory million needs neue no north not offers office online optional
package payroll pe place play posted potential problem production programs pros q que r record red
reference response room runs school secure seo series server set simple socks sold something states
steel str switch tha them thing things tier tip tool two ui union ve vehicle version viele w way
where why worth wurde zero
=0.2 : aber advanced agency analysis applications aws black c call can capacity ch charge clean
digital e editing feel form from gaming generation gold gray however hybrid ich id in industries
install installation into iot japan k las level leverage lot makes managed manufacturer marketing
mid most moving much oil plants platforms positive push put react really reduce reducing requires
resource scale se seat shows so st start state step still strategy tasks these thread trump using
watch water weight what
=0.25 $ % air and cloud command day dem der does edge el electric es even f fix includes la march
material max mobile object ok one overall portable power promise python ratings real report result
safety score self studies such tax then und von well white writing z
=0.3 another better cpu custom every features following game general ha haben high iphone materials
my party should silver some system task there tools visit waste wie wir
=0.35 built mo number research than their video vor
=0.4 analytics automatic b but code ein function learning support they was while year
=0.45 ai as before camera monitor people said will
=0.5 also für have how inch ist item p time
=0.55 core it technology
=0.6 be the x
=0.65 data de t
=0.75 light
=1 that
=1.1 die
`;

/** The first round, as `Forest` reads it. */
export const FIRST_TREES: string = `
39<-.11 39<-1.4 55<1 58<.49 85<.41 -247 25 126 -373 58<.12 55<1 73<.43 66 -171 10<2 -274 -76 39<-.87 95<.029 -152 166 107<12000 242 -25 55<1 58<.073 73<.19 83<15 0 248 -23 93<440 366 83<52 -64 243 58<.022 39<1.4 -195 -5 39<.26 108<.16 117 -157 91<.12 233 36
39<-.46 72<.019 40<-1.3 -321 74<150 -231 84 40<-1.2 39<-2.3 102<1 -268 43 98<-.97 119 -110 10<2 -80 108<.65 116 -95 72<.032 57<19 39<1.2 72<.0022 -201 -49 91<.15 103 -79 91<.13 47<1 258 -15 41<1 -8 152 57<3 10<2 -99 52<-12 -65 179 2<.75 39<.61 179 306 -70
39<-.11 39<-1.4 40<-1.2 -274 58<.27 -179 109<.53 -52 213 53<-1 10<2 58<.12 -121 66 62<-.22 -51 205 47<1 -226 31 58<.073 53<-1 50<1 48<.28 -240 16 72<.00003 -22 161 40<-.5 -243 109<.65 98 -152 53<-1 50<260 272 76<.07 141 -160 108<.54 77<.38 200 -49 58<.32 -186 143
40<-1 56<2 42<.25 -136 75<6 2 234 19<1 40<-1.2 78<20 -258 135 80<.17 -122 123 42<.61 49<.39 -101 -219 74<130 -75 135 10<2 40<-.5 56<2 98 61<67 -130 58 48<.82 49<.084 -22 148 85<.033 35 -142 49<.92 15<1 42<.12 72 235 -77 42<.61 -130 56<3 140 -10
55<1 89<-.9 62<-.22 -192 84<22 -20 141 83<52 89<.2 51<4700 48 -166 94<.13 205 -9 75<5 83<210 158 -8 51<14000 225 72 81<.000057 107<470 94<.2 -192 62<-.45 -86 184 20<1 -239 109<.29 71 -126 109<.69 62<-.1 109<.29 -34 -168 88<.049 -3 126 51<1600 51<8 -203 -55 -257
39<.26 72<.01 39<-1.4 -221 53<-30 9<1 -63 78 -141 55<1 10<2 -46 43<1 151 -127 52<22 97<.078 -157 3 82<.048 116 -61 55<1 81<.52 39<.87 -16 41<1.5 170 -9 52<-190 94<.13 101 -122 70<.019 77 219 52<-4 19<1 -136 101<1 52 -145 103<1 72<.01 21 156 -151
40<-.78 65<5 19<1 107<240 97<.021 -163 158 -222 74<180 107<470 4 -144 57<5 -61 171 10<2 57<40 100<1 -60 -165 68 53<3 67<.79 -60 126 -123 57<5 49<.78 74<63 -51 49<.39 124 -11 -160 90<.7 80<-.2 97<.0082 -98 29 76<.5 115 -97 2<.21 53<9 200 -23 6
40<-1.2 40<-1.9 102<1 -219 81<.000057 -102 106 54<1.1 58<.034 -135 62<-.15 -29 150 47<1 108<.03 8 -178 61<4 156 -88 58<.059 40<-.32 109<.69 95<.086 20 -82 69<290 -153 43 49<.96 42<.12 -33 128 -124 58<.43 51<5900 42<.12 0 148 54<1.2 17 -126 49<.88 207 6<.016 107 -58
39<-.87 39<-3.5 91<.035 97<.0082 -148 52<-4 -60 137 -211 107<470 86<.25 165 -69 60<110 109<.74 -66 -182 53<-1 63 -105 53<-1 39<.87 65<1 107<3400 31 -129 52<0 98 3 56<6 95<.58 172 -88 107<6900 83 -73 109<.43 97<-.051 108<.36 39 -103 113 108<.065 136 60<220 -185 29
39<-.87 39<-4.2 97<.13 -201 -17 58<.059 56<11 97<.13 -143 31 61<3 65 -77 61<2 80<.23 185 -85 85<.06 -102 25 58<.073 73<.047 79<-.13 -84 61<8 91 -11 61<2 58<.0063 -110 15 79<.071 -150 -34 50<84 10<2 74<110 115 -30 93<440 188 -69 83<24 164 85<.14 41 -116
39<.61 39<-3.5 64<1 -198 52<-4 -134 109<.78 130 -62 42<-.022 108<.34 15<1 18 -143 -120 88<-.056 87<5 -105 83 87<10 67 -125 1<63 11<-.053 91<.059 29 85<.5 -144 40 108<.36 123 91<.059 66 -81 83<52 51<3100 42<.43 -79 83 -149 56<6 83<300 176 22 39<2.3 67 -84
39<.26 39<-4.2 42<1.2 -189 72<.00003 -87 109 60<150 108<.3 50<4 -138 25 91<.013 26 -140 50<25 80<0 152 2 108<.65 12 -122 70<.7 94<.67 8<.091 91<.2 97 -39 107<2200 -2 -101 132 50<96 10<2 11<-.21 -107 72 72<.032 22 180 60<290 80<-.25 -97 72 91<.059 -19 -256
58<.38 40<-1.7 47<1 41<1.5 -179 58<.041 -67 61 0<15 -66 40<-1.9 -22 142 58<.015 100<1 1<13 -89 19 32<1 -149 40 62<-.13 90<.47 -106 -5 15<1 61 -77 0<85 19<1 -123 92<66 142 108<.59 -80 50 84<210 47<1 14<3 174 -67 -67 76<.07 101 48<.58 0 -150
42<-.022 22<1 108<.34 77<.38 57<3 -91 42 -119 91<.02 74<110 74 -43 61<2 -73 -156 -186 54<1.1 51<8300 2<.21 42<.61 13 133 1<47 -124 60 108<.69 61<3 -5 -157 57<6 -66 102 52<0 54<3.1 83<160 -169 12 101<1 34 -123 74<63 108<.36 24 -76 51<0 -88 100
55<1 79<-.11 50<73 1<130 -73 69 -127 51<3100 44<1 50<1 -66 125 -135 62<-.15 81<.87 -166 3 84<27 -38 92 100<1 50<1 94<.18 -172 84<6 79 -58 15<1 51<960 94 -23 85<.5 -129 32 54<2.6 1<160 -187 50<34 69 -127 73<.81 88<-.078 -98 83 84<5 30 -144
50<1 20<1 4<1 12<.074 47<1 -204 -47 -39 74<48 -83 81 42<-.022 -58 52<110 6 85 53<-1 50<51 10<2 108<.55 68 -62 79<-.13 30 155 62<-.18 74<190 -41 -176 0<680 44 -142 108<.065 94<.18 53<39 -10 -103 62<-.45 -88 199 72<.01 74<180 -149 -8 108<.36 32 -76
39<-4.2 82<.022 88<-.009 -104 84<11 34<1 3 120 -47 -178 53<-1 83<52 77<.0026 41<1.2 -24 76 39<1.7 -127 44 76<.5 62<-.38 -66 88 39<-.87 62 -142 40<-.5 62<.016 48<.45 17 -140 95<.11 -58 60 41<.47 95<.0019 26 -120 40<0 79 -87
39<-4.2 64<1 -170 80<-.71 51<960 2 -100 73<.018 39<-6.5 -4 100 -42 57<3 0<170 100<1 64<140 -73 21 56<2 7 -152 51<1200 50<1 -73 124 75<7 -137 0 50<57 14<2 50<1 -52 110 39<1.1 -71 44 91<.079 0<400 54 -64 92<27 28 -66
42<.43 99<1 7<.019 68<1 17<1 -103 53 0<71 -45 79 97<.065 91<.36 2 83 80<.23 1 -119 18<1 17<2 -196 -22 38 72<.068 76<.5 97<-.066 47<1 -83 44 92<38 -35 55 -137 93<210 55<1 15<1 130 -78 52<10 -39 88 95<.036 97<.021 125 -37 91<.36 -163 7
58<.43 62<-.13 81<.000057 62<-.27 -153 62<-.22 23 -85 57<5 89<0 -34 -119 89<-.25 -82 33 48<.75 86<.25 57<2 -28 50 74<170 -76 74 57<6 82<.015 -16 -138 89<-.47 -93 1 0<85 74<110 89<-.14 97 62<-.071 47 -49 -140 62<-.38 81<.87 -88 43 48<.75 145 63<.058 -61 105
50<1 58<.49 80<.65 82<.000041 -21 61<1 -58 -177 8 68 49<.92 58<.49 77<.17 74<190 46 -40 96<5 -104 68 93<250 4<.069 156 3 93<330 -94 43 78<20 61<99 96<5 -124 19 85<.17 -39 97 87
40<-1.9 109<.59 104<.97 55<7 -77 -3 55<7 119 -23 48<.046 -16 26<1 -169 -21 11<-.17 57<5 109<.69 63<-.95 -83 44 0<350 -151 19 61<2 66<15 -20 90 109<.98 -61 40 14<2 108<.34 57<61 88 -28 55<4 37 -55 78<20 109<.29 18 -84 8<.14 106 -6
62<-.38 73<.092 88<.0093 11<-.21 95<.012 22 -66 72<.049 4 108 20<1 0<42 5 -139 3 78<20 95<.38 -170 -19 9 48<.58 14<2 86<.25 48<.097 -19 78 62<.067 -111 59 21<1 54<1.5 -94 -27 66 54<3.1 73<.018 79<-.13 -109 32 72<.99 -108 54 25<1 90<.096 99 -7 -97
39<-4.2 80<.23 40<-.78 91<.000041 -18 -142 23 54 11<-.17 8<.43 63<-.95 87<5 -95 25 40<-.45 49 -36 63<-.5 53<-130 -17 -148 91<.2 -72 -3 10<2 60<130 78<3 -10 64 80<0 20 -128 48<.55 56<1 -97 85 80<-.31 -66 30
89<-.38 50<18 10<2 108<.16 50<-9 -31 77 81<.081 -126 7 93<94 136 -6 93<21 56<5 -104 81<.0033 -45 48 108<.03 41 109<.29 -25 -131 50<1 50<-150 49<.058 -19 78 49<.084 -152 4 57<6 108<.3 49<.78 76 -52 89<-.08 36 -77 50<96 10<2 31 120 108<.54 36 -90
67<.29 108<.065 75<5 94<.18 0 156 57<19 11 -121 74<230 53<-3 51<8 -106 -2 -128 42<.25 -46 112 60<410 77<.17 58<.38 108<.54 38 -25 4<.0017 115 -42 96<5 58<.43 -97 45 52 84<41 53<-49 56<5 -47 86 72<.9 -189 5 97<.015 58<.15 -20 123 73<.024 48 -110
15<1 65<1 107<470 1<8 100<1 146 -3 73<.43 -1 -97 77<.0026 73<.018 45 -56 93<160 -162 -30 108<.3 56<1 -79 100<1 128 31 72<.62 60<410 -3 -100 45<1 56 -104 57<30 107<7500 108<.16 95<.029 36 -64 -144 93<94 39 -54 1<3 -69 56<11 93<18 0 111 -41
99<1 62<-.1 84<5 86<.0025 42<1.5 126 -29 54<4.6 17 -75 67<.29 86<.14 -117 -5 97<.021 2 -86 42<-.47 109<.43 41<.66 157 -9 109<.97 -123 10 92<88 51<960 41 -20 51<8300 82 -30 42<1.2 62<.067 84<67 -169 -21 72<.049 -77 42<-.022 -33 67 82<.09 88 52<-9 -122 26
79<-.061 57<5 48<.51 52<0 36 50<34 -86 28 56<6 -173 -40 61<15 96<2 80<.45 21 -83 56<10 126 -25 80<.17 48<.79 -151 3 44 61<3 56<13 80<-1.2 144 80<-.49 -42 60 48<.28 45 -90 62<-.15 84<5 74<54 -36 108 -89 2<.0013 50<64 63 -10 19<1 -101 15
49<.99 98<.4 101<1 76<.24 49<.000091 -65 48 49<.45 15 -105 57<10 104<.99 -38 139 107<470 65 -157 107<3800 63<.22 104<.53 31 -97 107<2200 94 -1 55<9 104<.94 -187 -60 70 98<.57 57<72 22<1 96<2 -153 -43 25 29 43
99<1 77<.0026 49<.99 103<1 64<790 36 -49 59<.03 -133 10 78<4 64<29 -124 -27 80<.1 79 -29 78<4 72<.99 7<.025 -116 -1 85<.075 49 -36 89<.13 107<5600 95 -10 58<.059 8 -85 56<2 49<.83 52<-4 88 4 -48 107<1600 -10 63<1.3 93<130 -172 -22 -4
40<-1.9 82<.022 80<-.49 -41 87 85<.5 107<8000 -146 -26 -11 62<-.38 68<1 58<.49 74<16 17 -132 56 90<.7 -26 57<4 82 3 103<1 107<470 56<13 127 0 40<-.5 -11 33 59<.03 0<100 -142 -12 58<.073 -37 85
108<.54 40<-1.9 82<.022 68 89<.35 -135 12 98<.4 98<-1.6 108<.38 -124 44 62<-.38 -44 50 80<.014 60<130 -24 -167 103<1 78 -116 108<.61 53<39 40<-.67 82<.13 20 -84 82<.041 -207 -63 51<8300 -42 117 73<.024 97<-.085 -54 6<.00055 92 -74 51<3100 60<150 -45 69 108<.64 40 -116
50<1 95<.2 72<.98 82<.048 -19 -128 -9 8<.26 -59 83<36 5 75 53<-3 50<96 56<2 2<.21 119 -47 82<.38 11 86 95<.0019 60<130 78 -35 95<.13 -105 4 50<210 8<.26 50<39 75 -44 52<-120 38 -97 55<11 82<.17 129 -17 52<-150 -54 -3
89<-.38 50<39 92<27 107<240 17 -108 97<.036 89<-.56 103 -27 52<10 -110 20 97<-.058 58<.011 -5 109<.23 -23 -176 91<.067 91<.000041 -79 57 65<180 -93 4 74<390 56<11 58<.0045 109<.69 10 -95 89<-.08 79 17 53<57 109<.23 9 -103 89 50<44 76<.043 78 -64 98<-.1 -10 -197
50<1 77<.051 50<-150 -7 59<.00017 48<.25 -68 35 84<6 -19 -153 97<-.0098 -29 63 51<3600 59<.00017 91<.067 91<.000041 -30 67 88<.0093 8 -69 8<.33 88<-.056 5 119 82<.13 -73 50 76<.1 82<.21 63<-.69 -56 26 97<.054 -104 -10 40<-.22 76<.24 18 -84 48<.51 -3 -205
39<-6.5 82<.000041 16 -122 56<1 58<.32 -170 64 107<10000 0<250 91<.067 37 -20 84<89 95 -49 42<1.4 94<.0069 75 -22 84<10 -192 -49
61<3 64<140 1<3 93<150 80<-.31 130 19 -67 105<.00055 69<34 -19 40 20<1 -121 -13 97<.054 92<180 86 -20 92<88 64<360 2 -142 69<14 -42 57 32<1 31<1 10<2 92<66 -34 -140 93<72 21 -75 80<-.59 97<.001 -111 19 80<.014 64 -22 80<.1 -44 97<.065 129 -23
17<1 58<.38 108<.32 90<.004 49<.084 -95 19 56<5 -7 69 40<-.18 90<.19 -13 -84 2<.048 76 -52 2<.21 93<250 101<1 106 -89 48<.62 33 -80 55<2 -148 58 70<.019 49<.084 51 55<5 104<.99 -108 -16 10 55<6 109<.23 -4 98<.4 119 3 58<.015 93<58 2 51 -77
98<.4 86<.4 99<1 108<.54 98<-1.6 -60 46 81<.75 -52 42 41<1 79<.22 -120 -8 65<1 -82 86 81<.25 104<.99 -134 53<-200 42 -55 86<.63 67 -65 41<.66 41<.55 95<.02 42 -77 52<-4 98 7 32<1 73<.059 77<.0026 -158 9 63<-.29 -67 28 56
61<2 109<.8 39<1.9 83<19 -25 108<.69 98 -48 90<.85 -85 47 53<-11 107<2600 90<.000025 49 -102 42<1.4 65 -18 42<1.2 -144 53<-1 56 -66 94<.4 42<.43 108<.61 107<470 16 -84 94<.0069 86 -36 2<.21 96<9 24 -90 109<.98 -124 19 82<.0047 -67 107<10000 95<.38 118 -19 -58
15<1 108<.34 90<.000025 94<.18 35<1 -102 34 41<.47 -33 102 56<4 41<1.2 -57 49 86<.63 96 -69 108<.61 95<.045 10<2 -44 37 93<79 -10 -101 109<.99 90<.47 -55 22 108<.74 122 16 0<30 95<.029 73<.63 58 -29 94<.33 -84 16 47<1 109<.98 57<24 -149 -20 -3 8
79<-.061 109<.69 90<.85 54<9.8 96<3 -24 69 -82 86<.25 74<36 -21 104 -34 109<.91 54<7.2 75<17 -142 -3 9 58<.059 85<.41 -79 23 97<.054 65 -27 64<1200 109<.85 58<.38 79<.18 28 -40 75<17 130 1 10<2 89<1.1 -50 68 85<.2 58 -54 109<.94 89<0 -4 -144 12
39<-6.5 80<-.063 -109 -13 96<3 1<660 50<4 70<1 -102 -11 48<.55 36 -17 50<9 52 69<46 -13 -157 62<-.13 61<5 70<1 -8 67 39<1.2 -81 17 52<170 70<.7 15 101 52<290 -3 -40
101<1 57<5 81<.99 109<.8 108<.57 20 -82 108<.3 12 -116 1<160 88<-.094 52 -68 120 75<14 104<.99 109<.48 -12 92 87<10 23 -70 65<5 1<300 -115 -3 88<.039 56 -43 48<.31 104<.98 109<.43 14 -61 86<.14 132 1 109<.91 108<.03 49 109<.15 23 -143 52<3 75 -14
15<1 6<.016 61<1 70<.019 98<.26 -50 62 60<71 95 -47 61<99 82<.11 11 -27 70<.019 -32 104 7<.025 82<.21 66<25 -1 -137 7 37 60<34 103<1 98<.022 61<4 32 -59 74<31 67 -3 -73 39<-2.3 3 40<-.4 -130 -21
69<11 20<1 86<.0025 49<.88 54<2 44 -29 -92 92<34 -36 -116 108<.46 97<-.044 -21 81 89<-.14 -99 58<.028 -54 60 97<.046 68<4 97<-.0038 80<.1 -15 46 39<-.46 102 19 105<.75 -90 20 10<2 80<.17 17<2 -44 59 92<24 -2 -150 80<-.49 60<170 29 -107 49<.28 99 7
50<1 58<.0045 12 50<-150 2 105<.89 61<49 -136 -21 49<.0089 -52 31 50<15 1<160 52<36 63<.16 -48 32 11<-.079 3 96 56<4 93<210 139 13 50<9 67 -57 89<-.38 44<1 50<150 -43 30 8<.26 -140 -11 86<.1 1<660 37 -84 53<140 -56 89
57<24 93<21 15<1 93<16 42<1.2 28 -38 40<-.67 109 3 50<64 61<3 39 -21 60<20 1 -111 50<370 48<.58 97<.015 10 -46 33<1 -79 65 85<.023 105 -9 40<-1.9 -80 50<120 60<18 93<190 -50 38 66<300 91 -11 60<180 104<.96 -28 66 104<.99 39 -126
80<-1.2 39<-3.5 52<-9 -79 27 57<4 48<.28 51<53 -5 107 74<120 -62 13 95<.02 49<.51 66 -24 139 76<.15 67<.29 40<-.18 41<1 -45 26 -112 52<-4 49<.96 38 -30 95<.16 -32 40 48<.22 55<6 83<100 105 -7 -40 52<36 107<470 38 -96 107<1600 -73 73
`;

/** The second round. */
export const SECOND_TREES: string = `
131<.57 133<.19 122<.49 131<.4 131<.082 -145 -105 1 1 125<1.1 122<.063 90<.99 -45 15 79<-.12 -25 55 126<-5 145<.38 -84 -4 59<.65 -36 46 42<0 122<.015 -87 90<.95 113<3.4 -25 60 143<.47 45 -49 131<.83 122<.047 118<.71 37 -36 66<3 -14 98 140<.047 9 122<.0066 18 146
110<.6 110<.24 129<.5 73<.56 79<.098 -94 4 131<.059 -50 81 110<.13 -130 109<.99 -89 -10 75<19 129<.87 86<.087 22 -29 109<.92 -71 11 112<.66 -87 -4 110<.88 130<12 131<.57 75<6 -31 37 108<.5 93 55 108<.35 34 -36 126<-350 94<.075 38 -56 146<.95 137 130<4 40 -25
125<1.1 42<.25 42<-.48 89<.93 72<.98 -73 3 22 137<.23 -68 107<11000 50 -28 132<.035 137<.52 60<46 -49 11 117<.24 -47 80 146<.88 2<.27 128 54 93<450 74 -10 137<.18 93<450 60<280 125<17 -125 -60 67<.02 32 -71 10 75<7 123<.11 -82 93<140 -28 37 108<.62 -99 -6
131<.57 131<.31 131<.082 -116 125<17 60<270 -84 -24 104<.052 68 -41 42<-.48 -51 51<5100 101<1 27 -31 81<.96 -57 20 42<0 90<.85 77<.0026 55 -25 122<.033 72<.045 9 -83 60<450 30 -65 131<.83 122<.015 65<45 -51 20 142<.88 83 21 140<.047 108<.35 48 -34 44<1 121 -16
121<.53 121<.33 121<.099 60<450 -112 2<.13 -61 44 32<1 91<.58 -84 -25 26 120<3100 125<2.3 40<-.22 48 -23 8<.21 28 -41 40<-1 -58 72<.0091 -33 11 121<.88 77<.33 125<1.1 15<1 65 3 121<.62 -45 27 120<5700 -59 32 131<.73 120<16000 60 -46 2<.93 146<.95 115 14 -7
131<.57 133<.26 122<.58 131<.082 -107 13<1 -72 14 36 55<6 122<.023 17<1 -35 21 132<.079 39 -20 50<210 57<2 0 -66 19 122<.015 17<2 31<1 141<.62 -83 -19 19 112<.3 -25 72 131<.86 41<.95 60<330 38 -41 50<400 80 14 126<-100 85<.14 74 -12 8<1.3 110 17
121<.62 121<.25 107<320 58<.056 -48 54 61<120 -95 125<17 -56 35 119<.73 125<1.3 108<.24 37 -29 89<.61 -68 22 58<.056 123<.34 -22 26 61 121<.88 78<5 107<550 -9 65 39<.016 61<2 42 -78 76<.49 54 -28 146<.88 10<2 112<.46 2 82 110 111<.76 -20 133<.73 -13 71
113<3.4 113<1.1 13<1 108<.041 -33 -93 8 39<.92 0<170 144<.97 -23 -74 49<.38 54 -28 0<100 108<.072 58 -19 144<.72 -12 70 42<.25 104<.052 39<-2.3 -42 54<2.8 77 0 0<590 42<-1 -54 17 -75 90<.61 39<.33 49<.54 37 -46 98<.9 69 -11 142<.95 29<1 100 -32 3
133<.39 133<.19 128<.13 144<.72 -56 45 0<590 -88 7 39<-.75 80<-1.8 16 56<15 -61 10 57<19 124<.37 -44 11 96<2 62 -24 39<.33 58<.4 61<2 57<2 -18 47 120<3100 23 -49 128<.89 -21 80 56<11 58<.067 133<.69 17 65 118<.98 97 -14 86<.0026 136<.026 -34 36 -60
110<.6 110<.31 128<.13 87<10 119<.41 -61 12 67 74<350 115<.14 -90 -54 128<.67 56 -28 122<.75 61<6 115<.14 -37 14 122<.21 -46 8 48 110<.93 60<280 47<1 124<.37 -25 62 31<1 -22 45 34<1 82<.088 -65 47 37 138<.91 56<6 100 47<1 57 -23 139<.66 -39 65
131<.65 131<.22 131<.059 -92 73<1 -64 95<.059 -51 41 75<19 58<.021 104<.99 -37 6 141<.35 -8 38 95<.26 -80 20 58<.056 39<.54 17<2 132<.1 2 -60 39 56<11 11<-.26 -8 58 -30 146<.88 39<.33 126<-35 -4 68 130<10 94 28 39<2.4 89<-.38 -27 57 100<1 -71 36
121<.62 121<.099 83<330 96<11 -87 83<34 -38 21 -3 129<.86 89<-.38 78<2 -52 2 55<6 24 -27 52<170 121<.53 -73 0 28 110<.93 76<.49 121<.97 33<1 52 -25 -25 119<.45 132<.21 -71 1 31 146<.88 96<11 78<23 95 17 122<.58 -23 35 129<.88 121<.96 -57 6 68
121<.53 121<.075 130<12 -88 -27 100<1 94<.094 141<.2 -67 -8 124<.52 14 -57 94<.00088 52<-46 30 -39 121<.43 -73 -6 121<.88 77<.33 130<12 14<2 50 -2 59<.0041 -56 29 124<.58 -60 141<.52 -9 36 93<450 130<8 49<.96 89 8 50<96 53 -32 94<.24 138<.88 45 -19 -77
110<.7 110<.4 110<.071 -82 107<320 88<.0093 -24 46 32<1 -50 18 127<-1 92<220 15<1 32 -19 -54 145<.38 92<22 8 -55 12 110<.91 42<0 85<.045 0<36 4 -53 130<9 35 -7 144<.24 75<6 -38 29 146<.88 51 -3 126<-230 85<.085 32 -48 95<.55 130<6 90 48 0
113<3.7 113<1.1 122<.49 129<.58 122<.033 -56 14 -77 42 122<.0066 129<.77 -17 -71 126<-5 39<-.75 -36 13 108<.27 14 62 122<.17 40<-.39 122<.063 61<1 47 -52 130<8 50 -14 59<.2 84<9 8 65 -13 129<.86 1<730 50<96 73 9 122<.58 -71 19 1<44 122<.83 58 -40 88
110<.7 110<.097 125<17 -76 90<.027 -47 62<-.18 -15 37 39<-.75 109<.98 126<-12 -55 -12 115<.25 -24 30 139<.74 50<210 1 53 9<3 -46 14 50<96 10<1 99<1 118<.035 -23 48 -40 14<2 125<1.1 85 10 6 109<.52 39<2.4 78<2 27 -33 -72 133<.51 -47 83<140 64 -14
121<.53 121<.14 128<.67 85<.19 83<140 -63 28 125<17 -27 65 -79 75<19 92<39 57<24 -1 47 91<.019 10 -41 90<.98 -84 83<83 22 -42 121<.93 109<.68 80<-.29 141<.33 29 -44 125<1.3 37 -31 0<460 52 40<-.75 -41 39 96<11 112<.56 8<.54 45 -39 84<9 23 85 -45
110<.7 110<.13 128<.67 144<.48 40<-.82 -67 9 122<.023 -26 41 -76 127<2 122<.063 61<2 9 -29 64<810 34 -36 136<.17 137<.18 -42 -5 93<350 -74 5 110<.97 76<.32 33<1 56<12 47 -10 -35 128<.98 133<.76 38 -10 81<.99 -79 29 56<6 142<.92 87 9 133<.97 29 -23
121<.71 110<.13 128<.67 2<.13 117<.32 -60 4 84<14 34 -44 -74 127<13 83<270 128<.85 28 -8 -68 56<15 92<39 -19 -78 13 110<.97 76<.25 130<12 133<.69 18 54 83<91 -54 34 119<.45 81<.99 -65 25 128<.99 56 -3 56<6 126<-100 139<.87 -28 47 87 53<-100 -31 33
110<.78 110<.097 0<590 110<.052 -74 80<-1.2 -1 -50 11 110<.4 100<1 109<.92 -18 27 89<.93 -51 24 41<1.1 68<2 -13 27 109<.52 -8 41 110<.97 50<96 133<.73 142<.72 33 -29 84<5 0 60 113<5 132<.1 8 -62 109<.58 -20 46 81<.12 97<.053 28 -22 50<170 84 0
121<.53 129<.86 135<.052 -66 101<1 62<-.43 -47 9 126<-31 -57 -5 52<170 84<5 122<.023 -43 24 101<1 -78 -17 16 129<.9 44<1 143<.89 95<.55 36 -33 1<130 -3 -81 48<.46 10 107<6900 -79 -9 1<25 58<.36 117<.82 -8 39 -34 57<2 75<4 -22 26 117<.02 0 79
111<.76 124<.11 50<400 52<-300 2 -64 52<-55 -28 24 127<-1 58<.43 34<1 -9 23 68 126<-3 64<430 -43 6 43 42<.25 141<.59 59<.076 141<.29 5 -49 16 80<.49 94<.016 48 5 -25 130<6 50<400 8<.66 76 22 135<.79 -38 27 146<.81 127<-100 -20 52 50<96 20 -59
121<.71 121<.075 123<.28 -70 -21 121<.33 107<550 1<7 68 -32 107<8400 -40 3 83<270 126<-2 -1 38 84<6 3 -70 126<-90 52<-30 76<.067 2<.077 55 -12 117<.88 -62 15 107<7800 84<130 -78 19 31 10<1 99<1 107<8400 47 -24 -64 14<2 93<450 73 -18 8<.16 -42 18
131<.65 129<.89 131<.059 109<.98 -60 1 101<1 132<.1 16 -34 107<550 27 -43 93<200 131<.4 -75 -25 19<1 -36 32 122<.49 40<-.18 107<4400 122<.047 -7 40 129<.92 -24 22 137<.28 -31 2<.044 71 -7 2<.27 74<430 131<.73 0 76 34<1 -44 43 1<44 137<.66 -1 -75 26
115<.58 127<2 9<1 115<.14 -51 11<-.053 -40 6 55<1 51<5600 41 -13 128<.74 27 -20 93<450 128<.38 141<.13 -62 -4 84<4 4 -70 38 42<.66 141<.7 93<21 127<-8 46 -27 82<.000041 -71 -12 58<.044 -11 54 83<49 86<.087 23 -43 81<.65 83<200 47 -14 2<.27 73 2
121<.71 121<.099 96<11 -57 12 107<550 55<2 -12 91<.062 -18 60 107<1600 40<-.39 -67 10 121<.33 -23 9 126<-100 52<-46 76<.067 92<130 52 -22 88<-.024 17 -60 121<.91 0<140 -33 34 -87 122<.58 84<5 92<86 -52 19 135<.82 10 57 0<87 92<98 33 -65 39<-1.9 -22 74
110<.91 121<.075 125<17 -62 131<.059 -32 26 127<31 76<.49 53<52 3 64 53<-87 21 -51 94<.2 78<4 -62 9 55<3 -40 16 110<.97 112<.56 84<180 95<.084 31 -18 -53 57<5 130<4 33 -47 51<15000 54 -13 130<6 84<230 78 83<67 -2 27 140<.99 132<.06 0 39 -25
110<.93 129<.88 39<-.75 83<29 57<10 -7 -59 91<.3 -14 42 1<730 58<.067 5 37 80<.43 -65 18 110<.4 104<.95 -79 57<30 -47 26 76<.49 114<.82 -20 24 -58 136<.084 57<10 -63 136<.026 -23 41 142<.85 6<.051 62<-.58 -3 72 39<1.5 19 -22 83<49 -55 52<-6 48 -23
110<.93 121<.054 113<.55 -68 144<.96 4 123<.19 -40 -5 15<1 60<360 121<.43 -11 19 91<.16 -60 33 32<1 118<.16 5 -47 42<.38 37 -8 110<.98 96<11 62<-.34 75<12 -48 25 135<.67 -12 52 -27 92<260 122<.21 -1 75<210 78 1 2
112<.74 131<.059 60<330 -58 1 118<.59 60<90 92<92 -6 -46 62<-.43 -29 34 92<43 118<.88 21 -26 133<.91 -31 21 50<96 136<.084 64<340 136<.04 -7 32 -50 45<1 60<570 63 -17 -40 94<.11 60<450 47<1 50 -15 -45 94<.49 66<17 -6 -63 23
110<.93 110<.24 129<.86 107<7800 144<.48 -53 0 39<-1.1 -7 66 84<5 128<.89 26 -34 101<1 -72 3 60<450 112<.17 0<170 -44 17 62<-.14 -10 24 126<-7 112<.13 14 -80 40<-.6 -13 51 126<-100 129<.86 -59 94<.083 41 -8 84<9 107<8400 45 -66 2<.27 138<.91 74 10 -11
122<.49 113<1.1 125<17 92<190 9<6 -54 2 36 139<.072 -40 93<43 -11 60 1<590 122<.0066 129<.77 -1 -39 146<.81 16 -16 93<160 -65 8 1<44 132<.1 108<.072 62 82<.066 24 -48 8<.38 -5 -86 126<-90 133<.51 -44 39<2.4 40 -23 42<.25 82<.029 -50 37 118<.91 74 7
110<.93 121<.43 129<.86 39<-.75 57<12 -2 -44 58<.067 -5 70 47<1 60<300 -65 4 141<.2 -25 36 60<450 121<.97 136<.93 9 37 -43 130<2 30 127<-100 12 -82 50<96 136<.084 120<11000 35 -46 4<.17 39<-.21 1 69 -3 129<.86 144<.99 0 130<3 -4 -72 85<.085 47 -6
122<.49 117<.13 92<190 125<17 120<13000 -51 4 85<.19 -37 46 143<.23 52 -19 89<1.3 17<2 122<.084 -21 6 127<-1 37 -20 54<4.4 65 -11 1<44 51<410 17<1 54 -16 57<130 -79 14 83<330 126<-180 85<.085 31 -46 89<-1.6 -40 70 109<.68 -47 119<.12 -2 36
110<.97 127<-1 99<1 15<1 83<34 -8 15 57<27 -45 14 40<-.67 146<.75 -68 -2 9<1 -27 28 52<-1 75<4 83<190 -26 39 120<14000 -60 5 107<7800 127<13 18 -51 63<-.64 -4 59 75<210 142<.88 127<-130 85<.0023 -19 30 78<15 72 5 0 -4
122<.49 115<.07 40<-1 -56 122<.084 85<.5 -36 19 57<6 49 -19 40<-.18 108<.35 144<.24 -21 18 139<.91 -24 24 133<.57 84<82 18 -46 62<-.28 -9 57 117<.65 93<96 136<.99 40<-1.1 1 58 -26 137<.33 62<.058 43 -23 122<.79 -64 6 84<230 2<.27 65<1400 71 15 -16 -6
110<.97 110<.052 129<.58 75<4 8 -22 -55 11<-.21 129<.86 86<.01 9 -28 112<.66 -58 -5 10<1 40<-.39 -13 28 126<-46 2 38 84<9 145<.73 30 -59 126<-78 143<.86 -25 36 2<.13 73 14
112<.66 120<2000 123<.073 93<32 -42 49<.74 29 -29 123<.49 56<12 53 -6 -14 100<1 39<-.75 93<24 5 -47 115<.49 22 -15 96<6 1<270 -49 -1 143<.47 -19 51 100<1 132<.92 93<88 10<1 -15 29 132<.02 31 -46 39 39<.74 61<2 47 10<1 -42 24 2<.27 63 -1
110<.97 110<.052 84<5 57<4 -21 14 123<.19 -59 97<.013 9 -25 14<7 108<.5 129<.54 38 3 130<8 -1 -47 57<33 -65 39<1.2 -28 32 84<9 39<1.8 33 -49 84<180 8<.54 130<6 69 14 7 97<.039 33 -21
58<.43 41<1.1 61<2 91<.056 133<.19 -12 53 41<.75 11 -29 141<.82 129<.5 20 -28 73<.03 44 -20 51<4400 1<210 123<.24 -24 26 146<.88 59 -25 41<1.3 52 58<.23 -6 -51 70<.032 129<.62 46 0<280 -49 9 25<1 119<.15 11<-.029 -16 37 98<.4 63 9 -31
121<.78 121<.054 87<6 -51 -2 75<19 77<.33 139<.74 13 -25 96<6 -46 33 90<.85 -67 82<.16 -27 24 50<96 2<.13 57<10 107<4400 41 -10 92<260 64 -9 109<.88 84<39 35 -6 57<24 -75 6 94<.14 2<.002 56<6 38 -7 73<.056 -53 12 50<140 6 107<3400 -13 -84
113<5.6 139<.072 108<.6 -57 -6 15<1 108<.33 107<2400 6 41 1<270 -12 15 90<.0052 123<.24 -23 26 120<6100 -52 -11 130<6 59<.2 119<.09 74<160 21 -25 88<.024 66 34 72<.075 8 -21 108<.6 108<.56 141<.82 -24 36 -75 31
110<.97 115<.052 60<450 84<5 97<-.004 -22 33 125<17 -53 4 24 89<-.38 128<.99 121<.62 -17 21 122<.033 8 -62 76<.17 122<.011 -9 19 97<-.021 18 -38 10<1 -17 84<180 109<.52 128<.99 25 -17 6<.00055 72 6 131<.94 -28 25
110<.97 127<-1 99<1 142<.88 113<6 4 31 81<.27 10 -49 95<.045 110<.93 -56 3 110<.4 -25 31 75<4 83<150 111<.41 -31 32 130<1 4 56 48<.38 83<49 38 -22 103<1 -53 8 130<6 75<210 0<750 78<15 68 2 1 -2 90<.99 41<1.3 0 19 -37
58<.43 131<.059 109<.98 104<.99 -58 73<.00012 9 -24 -2 62<-.09 97<.039 87<4 -14 23 62<-.14 -48 14 126<-8 32<1 -4 53 58<.044 6 44 6<.051 58<.81 1<56 75<4 50 -46 121<.33 -27 57 109<.99 -40 20 145<.27 -63 -10
110<.98 127<-1 14<2 80<-1.2 122<.0023 -11 54 74<190 11 -15 109<.98 80<1.2 -29 26 95<.0019 39 -7 129<.86 48<.43 95<.21 56 -16 54<4.4 5 -36 89<.73 133<.91 -63 11 87<4 -9 30 91<.024 120<12000 33 -34 66
112<.66 75<19 139<.072 84<4 6 -53 98<.22 141<.078 50 6 78<23 -25 28 137<.66 57<6 112<.38 -22 30 -58 4 100<1 98<.4 105<.98 113<5.6 1 41 141<.68 15 -50 133<.93 112<.86 -21 25 -68 40<-.57 61<3 32 137<.85 -29 20 133<.57 51<3600 22 -24 98<.66 61 3
58<.43 131<.059 109<.98 84<5 52<-35 -16 9 -50 3 75<31 40<-.18 126<-10 -9 16 59<.2 53 -9 73<.03 114<.5 -7 41 145<.16 0 -53 8<.29 52<-190 97<-.035 -20 12 83<330 40<-1.8 -2 61 -3 40<-.57 129<.64 20 -55 48<.7 145<.59 44 -1 63<.0096 -19 0
112<.74 131<.059 105<.98 -49 -1 118<.31 10<2 94<.22 -18 20 124<.071 -27 41 109<.99 84<12 0 -27 145<.65 33 -20 10<1 9<1 74<130 94<.2 42 -7 57<10 3 -40 57<33 94<.016 1 -53 12 126<-90 145<.34 126<-180 4 -60 94<.14 35 -27 14<2 84<9 14 56 -20
110<.97 123<.026 0<330 8<.094 -9 128<.5 -10 -65 125<1.1 36 -15 99<1 27<1 108<.55 9 -10 74<45 -51 8 84<74 21<1 -54 22 25 126<-90 105<.00055 -50 17 145<.77 66<540 62 9 84<27 -28 22
10<2 114<.94 39<-.75 125<17 117<.32 -48 -7 75<12 33 -37 97<.06 139<.44 39 2 54<7.8 -33 29 40<-.18 17<1 -69 3 9 50<46 50<1 -27 84<4 104<.62 22 -50 6<.051 50 -26 127<-10 94<.31 98<.66 38 -29 137<.48 18 -61 132<.079 40<-1.1 -33 24 75<15 -76 -2
122<.49 123<.19 54<5.6 129<.86 82<.16 -13 41 122<.21 -46 33 89<-.87 3 140<.45 -65 -11 122<.42 56<12 89<-.38 -17 19 65<100 -30 23 -41 8<.29 126<-78 56<2 109<.94 -65 18 27 89<-1.2 -15 74<430 60 -3 0<87 109<.63 19 89<.21 -63 11 142<.66 39 100<1 16 -38
110<.97 11<-.17 68<1 42<1.4 94<.42 -36 5 143<.34 28 -11 82<.34 53<-64 19 -26 110<.24 37 5 127<62 128<.85 54<7.8 34 -8 96<3 -8 25 145<.22 48<.43 9 -46 47<1 -15 35 91<.024 145<.77 23 -45 50<96 2<.077 57 94<.083 19 -9 100<1 -32 18
122<.49 123<.026 133<.45 -57 0<100 -15 19 120<2000 79<-.096 87<2 -28 20 123<.49 50 -11 76<.49 40<-.18 -7 25 140<.12 8 -51 101<1 120<13000 40<-1.2 133<.63 26 -47 4<.17 56 -10 39<1.4 40<-.4 5 37 72<.99 -44 21 88<-.002 9 -61
110<.97 115<.052 113<1.9 98<-.11 40<-1.4 -35 11 53<30 -60 -5 83<140 0<87 -6 37 0<300 -49 14 76<.25 89<-.38 144<.99 4 -38 56<12 13 -15 74<180 145<.27 17 -21 90<.99 -72 -1 47<1 57<44 130<6 63 -6 72<.81 -27 60<300 31 3 -21
81<.0023 129<.5 82<.44 -16 75<7 60 -12 145<.18 40<-.67 -63 27 62<-.14 -46 140<.7 18 -29 118<.27 119<.96 146<.038 51<45 -35 16 79<-.058 9 45 130<3 1<140 -43 18 64<13 31 -5 114<.34 56<5 129<.62 -1 -66 86<.18 21 -30 130<2 81<.86 -8 36 31<1 -11 29
11<-.17 112<.66 132<.15 79<-.15 87<3 -37 5 129<.62 24 -11 95<.16 42<1.4 -74 -13 -6 42<1.2 91<.087 40<-.57 -11 22 97<.00077 -50 3 97<.039 37 -20 53<-310 125<17 129<.7 -61 97<.033 -24 20 24 50<1 129<.86 119<.9 36 -21 -50 119<.69 40<-.57 -5 16 1<110 13 50
110<.98 76<.17 143<.098 84<5 58<.035 -2 25 -51 75<19 58<.067 -2 19 135<.62 -47 3 98<-.54 80<.29 62<-.14 -5 46 -20 58<.044 93<110 -23 12 18<1 -55 7 98<.4 84<10 -7 56 -26
10<1 60<110 121<.88 120<2000 88<-.078 -16 26 39<.54 -25 5 39 120<14000 90<.069 10 41<.26 -1 -66 121<.71 42<-.48 -7 53 -29 118<.42 89<.51 89<-1.6 -26 60<170 17 60 68<1 118<.091 -18 28 -41 39<-1.4 42<-.28 22 72<.3 -57 7 77<.018 98<.52 22 -33 88<-.016 -46 9
15<1 128<.38 98<-1.4 144<.48 4 -38 123<.24 123<.047 -11 69 132<.32 27 -36 125<1.1 98<.4 83<240 14 -19 132<.015 18 -29 128<.89 54<4.4 2 -38 117<.75 -58 9 40<-.45 109<.99 50<15 136<.04 -18 19 105<.81 -55 -3 116<.72 21 -1 128<.94 90<.000072 21 -34 51<3600 43 -8
10<2 121<.96 11<-.11 128<.13 11 121<.53 -38 -10 89<-.29 41<.69 1 -36 76<.49 12 -31 74<83 0 61<3 -10 -74 95<.045 74<430 70<.31 120<6500 11 -24 89<-.38 1 42 144<.93 -45 -1 89<.21 66<15 120<6500 -51 0 44<1 33 -37 20<1 93<32 -9 -83 145<.38 37 -13
112<.74 129<.86 77<.5 14<2 40<-.045 21 -27 57<2 17 -20 50<140 -45 19 126<-5 82<.029 108<.6 -35 28 87<4 -61 2 50<5 60<140 -32 23 82<.06 -15 50 129<.9 104<.052 111<.2 -12 49 74<190 7<.086 15 -27 120<14000 -66 8 133<.63 -23 2<.27 39<.016 -3 48 -22
10<1 121<.96 121<.88 92<130 27<1 -1 -41 41<.05 10 -43 143<.89 63<.64 43 1 -19 136<.99 -66 -4 127<13 145<.16 31<1 82<.000041 0 69 51<45 -25 4 93<220 75<4 -5 33 109<.99 -41 24 61<2 92<47 -5 31 145<.29 109<.22 -5 -59 9
110<.98 14<7 128<.38 49<.98 55<2 -13 40 74<52 0 -35 111<.2 55<5 -29 1 98<-.11 20 -4 54<17 32<1 118<.16 -1 -57 0 11 91<.024 97<.039 23 -29 5<.032 55 7
10<1 123<.047 0<140 -49 13 89<-.19 54<11 31<1 -37 -1 59<.00017 -12 42 74<94 80<-.29 -13 21 80<.15 7 -44 126<-23 101<1 85<.14 145<.34 -10 28 82<.029 17 -43 82<.066 48<.35 13 -61 51<2200 3 36 6<.051 75<3 54<2.8 -30 35 82<.19 51 -4 83<160 17 -54
62<-.09 129<.62 86<.0026 91<.000041 -8 59 64<44 -46 10 89<-.29 92<120 -51 9 104<.9 129<.87 42 -23 129<.9 -34 6 122<.063 17<1 104<.99 107<8400 -34 12 109<.68 29 -20 129<.84 34 -1 60<280 31<1 109<.68 -6 27 98<.9 44 -21 94<.14 81<.079 -23 27 107<1900 30 -46
110<.98 121<.04 130<8 -41 -6 118<.23 1<130 130<2 -22 10 94<.14 10 49 120<2900 97<-.059 -12 25 57<130 -14 27 120<12000 62<.15 53 8 97<.039 27 -32
118<.96 98<.22 83<45 62<-.14 139<.33 5 -51 39<.54 -8 23 127<13 139<.84 26 -4 75<4 13 -40 126<-5 59<.048 80<.25 -46 -2 55<1 28 -19 62<-.09 90<.93 -35 15 42<-1 -19 42 50<140 79<.14 98<.4 -53 -4 -3 88<.088 58<.027 -6 98<-.022 3 45 -20
139<.072 19<1 -49 53<-7 10 -11 15<1 61<58 80<-1.2 89<.42 35 -28 92<220 -1 -33 107<11000 101<1 48 -13 62<-.22 -30 13 57<59 62<-.029 89<.089 -16 16 80<.58 -38 2 59<.048 80<.022 -2 33 -13
110<.98 123<.92 139<.072 104<.9 -42 95<.0019 16 -22 139<.33 95<.21 27 -8 118<.27 12 -5 60<77 137<.64 1<18 -3 -27 110<.84 -10 37 130<2 9<3 -7 21 116<.97 -60 0 11<-.17 -5 43
110<.97 81<.12 81<.03 103<1 98<-.54 -22 8 58<.1 -53 0 114<.91 80<0 16 49 145<.65 15 -30 61<2 89<.21 124<.3 -28 33 58<.056 -1 -58 31<1 81<.99 -34 -7 76<.17 20 -31 145<.59 84<150 52 -11 84<9 -36 98<.16 145<.69 4 33 -12
6<.051 112<.66 129<.86 14<7 131<.48 14 -6 57<59 -46 6 84<5 130<1 -25 39 57<24 -45 2 92<55 57<130 128<.97 4 -30 31 56<1 -27 93<140 32 -1 129<.91 89<-.29 -23 84<12 -7 24 82<.033 -8 -67
10<2 60<54 52<-6 101<1 94<.023 42 5 89<.15 1 -47 94<.31 125<17 -34 25 120<2300 -17 25 95<.13 54<11 58<.31 -26 -56 16 52<-26 120<7000 -29 4 92<43 -9 42 28<1 48<.46 53<-310 54<4.4 3 -43 142<.027 -24 33 140<.12 91<.21 43 -2 145<.34 -25 11 -44
110<.98 127<62 53<52 123<.92 129<.87 6 -12 129<.87 -48 5 145<.12 -19 84<39 65 9 87<17 123<.4 146<.95 -54 6 15 25 98<.4 72<.14 5 49 -25
10<1 129<.86 53<-130 32<1 65<100 -45 13 19 77<.5 11 -26 57<24 129<.9 128<.89 6 -68 40<-.67 -44 9 12 50<66 70<.9 50<5 -38 49<.78 32 -25 81<.014 -13 120<5100 48 18 94<.067 101<1 84<16 50 3 128<.98 16 -65 113<3 42<.66 -15 32 88<-.016 -55 -11
76<.17 28<1 138<.21 110<.97 98<.9 -17 29 29 98<.4 93<21 31 7 128<.67 25 -21 -47 92<220 118<.59 89<.35 93<40 -24 9 65<1 -6 40 129<.54 41<.65 -8 18 81<.97 -48 0 -67
58<.43 58<.31 140<.45 140<.3 130<10 5 -23 80<.25 -57 19 58<.015 17<1 -35 6 29<1 21 -32 140<.45 98<.22 65<210 47 -10 -20 130<2 128<.91 -11 26 80<.25 -67 12 6<.051 107<9400 66<310 135<.18 11 54 59<.012 25 -14 58<.81 0<170 -30 25 -46 -52
28<1 61<2 43<1 95<.13 120<1300 -16 23 42<1.3 12 -38 -43 122<.49 120<2000 98<-.25 -21 32 107<2400 -39 -8 134<.75 60<360 42 -17 109<.99 -30 24 -48
11<-.17 72<.2 72<.033 64<130 87<6 -30 9 10 78<4 80<-.45 -9 29 -12 136<.93 -51 143<.34 21 98<-.022 18 -31 107<10000 107<7800 107<5800 117<.18 -12 15 104<.62 -40 16 143<.78 57 136<.062 -18 21 85<.23 104<.99 98<.22 33 -26 146<.39 -43 3 118<.19 9 136<.026 -5 -68
88<-.22 40<-.57 107<4800 -54 -2 62<0 19 -23 9<3 112<.13 146<.95 60<160 -32 0 57<8 -5 33 31<1 139<.44 12 -9 81<.0023 2 29 126<-40 56<3 139<.87 -40 10 64<210 -9 29 112<.23 146<.69 64 5 57<10 -4 39
123<.026 108<.62 107<6200 121<.62 -53 -12 3 60<130 -15 42<.95 1 28 60<450 27<1 73<.03 54<4.4 20 -9 129<.54 27 -6 92<55 107<2400 -52 -7 144<.93 21 -14 34<1 42<-.28 121<.53 25 -27 73<.00012 -83 -7 107<4400 44 53<-24 22 -36
39<.92 129<.87 93<28 127<62 41<.75 35 1 -28 129<.79 135<.62 -8 -36 19<1 49 -9 127<-1 101<1 122<.033 -30 6 33 108<.58 -52 -1 138<.84 39<1.5 41<1.5 122<.047 4 45 -10 103<1 108<.56 19 -11 60<54 -44 7 75<5 122<.12 -13 29 72<.99 72<.2 2 -51 17
108<.55 89<-1.6 95<.059 120<3600 -64 -6 136<.04 -18 30 95<.55 44<1 144<.24 -8 16 49<.14 24 -53 91<.36 108<.072 -6 -64 89<.089 31 -19 128<.89 97<-.059 1 135<.5 78 12 108<.62 135<.62 53<-41 -25 33 120<11000 -19 -73 135<.56 90<.027 4 -55 2<.002 21 -25
9<3 113<6.2 108<.66 96<3 125<8.7 -13 12 125<1.6 30 -26 139<.66 -55 10<2 -30 16 2<.044 94<.24 140<.12 -9 43 -12 73<.056 -38 2 49<.12 114<.78 5<.0026 115<.94 49 3 0 94<.045 -16 16 101<1 115<.025 133<.69 -31 1 115<.19 37 4 108<.24 14 68<3 -50 1
99<1 0<750 142<.85 1<250 86<.0026 8 -8 140<.85 -1 42 117<.75 84<5 26 -6 41<.87 10 -50 119<.063 21 117<.85 41<1.2 -66 -8 11 94<.12 41<.65 -31 84<27 -15 47 122<.92 85<.14 -9 88<.11 -63 -4 10
127<62 53<120 10<2 99<1 9<4 -6 29 146<.69 -53 8 146<.69 146<.038 -32 21 51<1700 -31 7 53 140<.45 94<.31 64<480 41<1.3 -57 -7 1 2 75<12 41<.65 46 70<.31 -17 12 -26
127<-1 1<730 122<.49 80<-1.2 89<.21 34 -14 80<-.29 -17 5 1<44 51<410 39 -43 84<230 43 -12 98<-.11 19 117<.85 -57 -1 128<.67 89<-.49 130<3 48<.46 27 -21 144<.24 -1 -44 104<.62 80<.29 57 -10 144<.99 -25 29 66<200 84<4 17 63<.8 -58 -5 143<.76 28 -21
61<2 86<.13 57<6 133<.8 72<.022 -9 28 -36 80<.09 46 128<.97 -26 28 54<4.4 124<.86 124<.22 -16 40 -40 107<550 6 -54 80<.25 107<550 140<.45 -17 79<-.096 -26 48 80<.15 39<1.2 -16 11 48<.35 6 -57 84<9 53<4 -37 31 53<-1 128<.98 46 9 107<5600 -31 25
92<220 127<31 58<.067 64<2 49<.78 -24 17 75<6 -5 18 90<.99 51<8900 21 -16 145<.16 39 -14 89<.35 90<.98 123<.087 -9 -49 50<210 -12 31 140<.076 -17 36 7<.022 123<.061 4 89<.27 140<.99 -63 -10 0 21
115<.025 129<.7 -1 139<.85 126<-10 -46 -5 -3 39<.54 129<.87 15<1 136<.9 1 28 39<-2.3 9 -35 118<.35 41<.69 -14 27 116<.87 -55 -5 142<.85 2<.017 118<.005 -25 25 59<1 -19 22 108<.33 63<-.64 -16 27 51<3600 -58 -6
120<2900 105<.00055 75<12 140<.076 144<.24 -31 12 144<.93 58 13 90<.95 -39 42<.38 -13 25 42<.55 127<-19 22 -54 138<.19 -23 112<.1 -8 40 130<1 76<.03 56<9 -57 4 83<110 -27 30 55<5 130<10 31<1 -10 19 144<.86 -57 9 59<.019 140<.076 28 -13 127<13 45 -13
127<62 65<840 1<160 31<1 136<.25 5 -24 127<-57 -7 27 120<2900 51<10 -6 47 39<2.2 11 -20 136<.99 141<.23 40<-.67 -6 16 141<.73 -58 -3 51<11000 43 -12 89<.089 90<.96 109<.22 95<.045 16 -23 -58 2 118<.84 35 89<.42 -25 1
88<-.22 84<4 -1 128<.96 -44 -7 128<.38 14<7 49<.98 123<.13 55 12 74<58 1 -29 -24 76<.25 84<9 53<-130 -44 0 79<-.058 -12 11 123<.58 79<.023 13 -26 138<.093 4 -51
6<.051 121<.054 105<.98 89<.022 -37 -4 5 131<.48 100<1 90<.0052 0 34 145<.08 33 -11 41<1.1 94<.083 6 -26 97<.018 23 -8 58<.31 8<.5 93<49 2 26 -22 8<.29 -13 -72
109<.95 83<330 53<-310 89<.35 60<270 -52 0 109<.68 -23 21 96<3 133<.89 -10 19 125<1.1 30 -8 69<97 1 -58 88<.06 89<-1.6 -32 143<.53 133<.1 0 56 113<1.9 -28 21 10<2 60<170 83<67 -28 27 -61 78<3 0<170 3 34 -17
57<4 128<.85 108<.11 104<.98 -30 14 130<3 48<.59 54 -7 144<.99 -12 25 52<27 136<.95 119<.063 -11 -55 122<.047 -27 26 55<5 25 137<.55 -25 14 14<7 101<1 51<8900 130<1 -20 15 145<.34 -43 9 126<-46 105<.063 -51 20 77<.0026 33 -29 57<44 -43 0<15 19 -21
123<.92 39<.92 86<.24 143<.51 41<.75 25 -6 123<.4 -24 4 120<10000 39<.54 -45 15 27 56<11 70<1 88<.024 26 -34 120<11000 35 2 109<.46 144<.24 -13 30 94<.22 -57 6 94<.083 143<.85 109<.99 97<-.017 12 -40 24 1<33 2 37 58<.63 39<.74 -8 72<.94 -74 -14 5
77<.0026 89<-.38 128<.99 127<62 89<-.49 10 -26 -35 87<2 54<3.6 -64 -2 143<.81 18 -29 143<.83 37<1 139<.072 -29 15 128<.99 -45 1 139<.87 79<-.043 3 -50 52<-35 31 -8 7<.035 63<.33 4<.002 72<.99 -44 -2 7 137<.37 1<12 8 -24 22 101<1 54<2 -8 36 -22
14<2 128<.38 55<2 123<.24 21 1<25 5 -38 41<.87 95<.21 57 4 41<1.2 -24 25 113<1.9 55<4 7<.017 -16 -55 104<.95 -26 27 97<.018 86<.13 19 -16 121<.88 6 -22 131<.4 141<.13 -23 91<.14 97<.013 -25 17 113<2.6 35 -12 52<-30 41<.95 -24 30 128<.5 -3 -51
79<-.15 87<3 135<.5 73<.83 -46 2 1<71 109<.52 3 -34 130<7 18 -9 143<.53 51<1000 44 -4 120<5700 -37 12 14<2 6<.051 93<160 130<9 16 -7 78<2 -21 18 19<1 -48 79<.098 25 -16 120<5700 128<.5 96<2 20 -31 7<.38 -42 6 109<.33 35 78<7 -21 17
`;
