// Written by scripts/extraction/fit.js. docs/extraction.md credits the data that it is fitted to.

/** Each `=weight` is followed by the words that have it. */
export const BOX_WORDS: string = `
=-4.4 footer
=-4.3 <footer
=-4 <aside
=-3.15 <nav
=-3.1 related
=-2.95 author
=-2.55 sidebar
=-2.35 <figcaption sections
=-2.3 disclaimer
=-2.25 faqs
=-2.2 caption comment
=-2.1 modal
=-2.05 dialog
=-1.95 region
=-1.9 <button comments form mini table
=-1.85 <header language
=-1.8 <form window
=-1.75 <figure
=-1.7 byline cookie
=-1.65 bar bio collections testimonials
=-1.6 contentinfo
=-1.55 <a
=-1.5 complementary latest reviews textwidget
=-1.45 breadcrumb excerpt image nav
=-1.4 mobile newsletter
=-1.35 depth right
=-1.3 alt categories code footnote navigation notice social
=-1.25 banner dropdown meta popular
=-1.2 default filter header model signup thread
=-1.15 articles closed copyright legal lighter menu most new overlay share tags vc
=-1.1 <small cta review space start
=-1.05 <h1 <noscript bb button disclosure head location widget
=-1 alert media ot print
=-0.95 <details gdpr gf headline info ls mt rating tb
=-0.9 <fieldset <label archive news nw posts promo rem seo tool
=-0.85 ac clear gn muted odd subline
=-0.8 actions breadcrumbs email feedback fg individual low popup privacy pro sources
=-0.75 bg btn div empty frame link mod recent sd skin sw
=-0.7 as aside benefits consent figure first holder img not ov pa popover sharing shopify stars
tabbed
=-0.65 <em <time below contact cookies dm ee end inline love option other primary single tag
thumbnail up wm
=-0.6 attachment bookmark brand close expand fx gutters hidden kv links long ms non order pages
quote secondary size sr subscribe subtext tw uw
=-0.55 about ajax clamp copy cursor de gap hp inset is jp legend nowrap opt optin options pointer
rz sdk similar submenu title woocommerce
=-0.5 <section after cart filters flyout fn focus list pc query questions reading respond
sharedaddy shortcode sports terms tertiary tip transform width
=-0.45 <main bef bottom carousel cell client contextual cs ea entity example extras fade faq ghost
inside justify lightbox likes one ow panel prev push py results scrollable sp steps subscription
swiper teaser toc uc vertical xs
=-0.4 <font acc add box co commentform component core dark display fix icons in justified kq kt
like login loop messages mode nd nocontent noscript oi onetrust presentation resource resources
reverse service small soc ss third three tr trending undefined vg wg work youtube
=-0.35 <address <center <dd account alignnone animated ap between children colors community cont
contributor count credits custom dyn ek ellipsis even figcaption fluid follow full gform global
invisible iw jetpack left light metadata more multi opacity out pagination placement pp profile ps
published ra rss screen show side sponsored spotlight stacked star themes this tools video visual
wc zone zx
=-0.3 <dialog asset attribution authors be bl blue bot boxes brands bullets case colophon config
conversion current desc dn ep error fit fl float grey guest industry iy js jy ku label lead loading
pe portal premium project qh reset rubric set slick split standard statement su swatch toolbar yt
=-0.25 <div absolute affiliate attribute auto availability before big book bullet catalog classic
cnt collapse color colored company context cover currency dc dek descr document ds dz equal er
explore external flex foot groups half hide jm level line ly megamenu msg only paper plus qa raw rd
ru rx sf shopping slide software stats store stretch tax td test unit viewport vz warning watch
widgets
=-0.2 address af al aligncenter alignwide am animate artikel ast base bbb bc bd bj bloc browser caf
card cg change channel clearfix contained control controls ct ctas delivery desk ex experts facet
family fp gd gx hu ignore interaction it job kj kommentar law le logged min ml modern modules mw ng
normal orange owl preferences purchase ql ro robots rp sb scroller second selector sl stretched
subheader subheading summary surface template tight time tl tt ui uppercase vs wider widgettitle
xsmall
=-0.15 <legend ad additional ah ai alignright anim answers attr attributes bfc bn bordered bs bt bv
check choice cm complete confirm container danger day demo down dx ed elevation expert extended
facebook fallback fixed flash fm font fz game google gravatars gray group grp has horizontal hq ie
important install jt large li license local logout lp mainmenu mainnav mega network nl note nt
online outside override pager partial picks prompt question qv recommendation remote replies report
sel self shape shariff short slate source status subnav success tablet taxonomy thumbnails
timestamp topbar tx txt ug under username utility va valign vh views wh wi yg zi
=-0.1 <code ab advertising arrows back bh blk breaking cde dates dg dt expanded faded fb fullwidth
gw helper images init italic items kontakt ld learn less masthead me navi notify offcanvas own
panels pd pink pop preview qk qm role rr settings shipping skip states super tab tagline titles ub
url vf vv web well xb
=0.1 <pre <ul accordion all apply ar area ask ax balance blend blur bootstrap bz chip click cms
contain descriptor di dom eh ev forms history homepage ite landscape leading management marquee
noreferrer or overflow path personal policy pq price purple react readmore reg relaxed save sm
stage subsection tap tips tp unstyled wide
=0.15 <article accent ace agency aligned amount an anchor call cat center class components
constrained cr date development discount dk fff final free fv gc genesis gr ha health hero icon int
intro justification lines log mail margin nested nf nitro nk none off old owner parent pr pre prod
progress rail rc response round scale services slider standalone sticky stock temp testimonial
timeline tweet vb visible where
=0.2 <b az board bq build bw calculator cj ck cmp columns cv da disc eea events examples fc fe ff
flat focusable ft functions guide have hf key lg library logos master method mu na neutral nx on
pad po podcast populated pros pv qb solid spacing started state subheadline tabs tech text ti tiles
tooltip topics track ul utilities value vq wf why xx yellow zh
=0.25 <h5 <th ag analytics anima best btm cats create dr dv elementor embedded experience flag grow
hy index initial interactive lang material minimal ok ol platform pm publish pull px python qs re
ring semi sn spec th uk wrapper xxl
=0.3 <dt acf at background comp desktop es ez featured fh gp hentry highlighted kn lazy lists logo
noopener object padded quick sc section security spacer top tracking ud ue ugc wpb
=0.35 <ol aa admin ads circle col comparison condensed def df doc dynamic green headers height how
jw ln max mf mid mj notranslate pf pl product regular sale sans special tabpanel the update use
weight
=0.4 <dl action api blocks duration ew fields general kb kh ks landing nj no ny original photo
portfolio post rel result rich se templates thumb tu user word
=0.45 <tr amp and awards bf bk blockquote building calc com common details ele element entries grid
hfeed kg md reference relative story striped theme transition vi
=0.5 app centered compare content cu elements fieldset gradient labels layout listing maincontent
medium message middle pg plp red responsive row simple tg to type variant white
=0.55 <strong aj animation cc child editable feature hd hover indicator package pricing pub rs
=0.6 <blockquote <table boxed cab enabled fw outline specs tablist
=0.65 <span <thead aef bp dd docs ec editor fa fr hl inner lh markdown sect slides st
=0.7 cb cdc collapsible en gs ic id listitem rank span toggle viewer words
=0.75 <h4 <td border cl data ef el fill numbers padding picture player typography zn
=0.8 <li <summary aw body drawer fd feed hw kk pt sec slot step
=0.85 builder clickable collapsed contents mo mv pane root wysiwyg
=0.9 cli entry gold main rte shop
=0.95 crawler heading html mr read selection styles ws xl
=1 break edit hub
=1.05 bold style submission
=1.1 rt wp
=1.15 information nm
=1.2 <h3 cards mx
=1.25 highlight phone
=1.3 paragraph recipe
=1.35 <p black live wr
=1.45 <h2 features
=1.55 tile
=1.6 identity
=1.65 <tbody name prose
`;

/** The same, for the words that a block starts with. */
export const TEXT_WORDS: string = `
=-1.6 |
=-1.55 our
=-1.3 sie
=-1.25 artikel
=-1.2 cookies ©
=-1 we
=-0.95 mehr read
=-0.85 news
=-0.8 best book table
=-0.75 products related
=-0.7 newsletter
=-0.65 articles at comments copyright email latest this website
=-0.6 account auch find share
=-0.55 ! aus blog com get more order pet please product shipping um us
=-0.5 home personal privacy receive rights subscribe your
=-0.45 by compare cookie let loading page search service sign site stories writer zum
=-0.4 add all are car d diesem dieser insurance life log plan pm policy right starts subject to
under view
=-0.35 ... article average commercial follow free further import information join mail market
member module noch payment pr reserved s space th wireless workout you …
=-0.3 ? agree available cart china content episode explore facebook functional government hong
ideal jetzt looking ma mark november now over purchase review stock text top topics update use user
winning world
=-0.25 alle am auf buy choice co contact contains create december don editor english express
feedback founder guide image improve le media microsoft miss must n next nov offer only out photo
rating returns scope select showing sit tags through tour twitter type via vs wired »
=-0.2 administration advice ago als areas base bei button card case certified choosing closed club
comment complete connection consent days designed discover earn enable experience fair finding for
forums getty golf h help here hide images inbox included joined l looks love machines main me means
model names off opt or orders organized photos podcast posts private rate re reply sale schon
section sell shares shoes similar size sponsored styles term travel ultra university updates views
whether york €
=-0.15 act added ads adventure amazing android apr associate august bank batteries below ben bit
board books break breaking british broad browser cameras care catch categories ceo chat collections
comes copy dealer dedicated discuss doesn download editorial editors exploring featured flow forum
github hier hire homes inc industry info insight investment ios is issues its javascript können
learn leave licensed links llc mit mm move nach navigation necessary non on opportunity org ou
owned partners paul practice provide questions range ready recommend refresh reliable responses
selected selection sent settings shopping show skip sleep society solid south standard starting
stay style systems technologies terms testing today tops trending turn tv uns unter uses value vary
vertical virginia whatever win work yes zu
=-0.1 adjust affiliate app award banking chicago clicking client communications comparing consumers
credits cross current defining delivery details diese disclosure discovery docs durch en enter est
established european everything excellent exclusive extensive feb g germany individual jan label
last long m magazine master menu method middle migration mode month never newsroom notice october
of open pair period plus quick reading relationships replacement replies stand status store summer
takeaways takes third tips topic touch trail understand unique ux valid variety viewing wear wish
wishlist
=0.1 after aid allows apple approach assessment attention based benefits beyond block budget
building cable career cases challenges change city claims color currently cutting david designers
despite digital display documentation drink eating education efficiency einem employee employees
engine enterprise essential exercise faster favorite few figure fire fit fitness foods forms
framework france frequent friends gas generally gives healthcare ho html identity inches indoor
initial intuitive issue just layers limited live los made meal memory moderate monitoring movement
multiple music none ob onboarding optional organizations overview package paper pe performance
place plans play problems production profit purpose reason record recording red response restaurant
salesforce save secure seit seo server several sind specific square students ta taking tha those
transportation trying usb version very virtual visual vom were where whole wide without worth →
=0.15 0 : accurate active additional among applications apps art automate basic begin bin blue
brain browse bu campaign ce center charge check companies controls cut database des designer
desktop developed district dry earlier easily er ev experienced expert feel fine first flexible
foundation fr from furniture gold green had has hd health history however hr i if in include
industries instead integrations isn k kind lack large legal less lightweight mac maintenance makes
managed many mapping marketing material mid million mobile models needs network north offers office
oil online pass payroll phone planning plants platform posted problem productivity programs put que
r really reducing reference release require requires researchers resource room run runs school
series set simple small sold start steel str studio teams them these thing things tip traditional
trip ui v vehicle w water white windows would wurde
=0.2 $ aber advanced agency analysis another bereits between build businesses c call ch chain clean
control course creativity custom e editing electric es even f fabric form future gaming gb general
generation gray hat helps host house hybrid id increase install installation iot japan las level
leverage lot moving no o overall positive potential promise push ratings react reduce remote result
safety scale seat so socks special state step system task tax tier trump two using viele weight
well what why zero
=0.25 air and aws black can capacity command day dem der does edge el end every following game good
haben ich into la management march materials max most much object ok one platforms portable power
real score self some st states still such tasks their then thread tools und watch writing
=0.3 better cloud cpu features fix includes manufacturer my python report shows studies there they
visit von waste wie wir z
=0.35 analytics built function ha high iphone mo number party silver than video vor will year
=0.4 b before camera code learning research
=0.45 also as automatic but how monitor p people said should support time was while
=0.5 ai ein für have inch item
=0.55 be core data de ist it light technology x
=0.6 t the
=0.9 that
=1.05 die
`;

/** The first round, as `Forest` reads it. */
export const FIRST_TREES: string = `
72<.033 54<1.1 42<-.18 -265 57<10 -122 70<.019 -94 250 19<1 72<.00003 -378 93<440 -242 69 54<2.6 49<.78 49<.059 -253 -23 -349 88<.0053 -175 94<.3 82<.028 80 -167 129 42<.24 57<3 -235 42<-1.1 -180 72<.17 -16 171 54<1.1 29<1 93<440 358 120 -117 49<.51 217 57<24 -129 159
39<-.56 55<1 39<-1.9 62<.21 -246 34 0<170 -64 61<37 160 -109 39<-3 -325 100<1 60<72 -230 97<-.0026 55<6 17 -214 84 -298 55<1 39<.81 72<.0033 -42 50<96 251 57 306 39<.52 62<-.22 -253 97<.06 -88 83 70<.72 84<13 62 -155 72<.0033 20<1 -65 156 65<6 14 234
39<-.56 39<-2.4 64<360 -279 49<.51 48 -168 55<1 63<-.38 -130 58<.073 -61 133 73<.024 54<2.6 -167 39<-1 -68 132 -221 58<.073 53<-1 50<1 -186 39<.99 58<.0065 -93 105<.75 105 -46 103<1 200 -108 54<3.1 -252 -13 53<-1 50<270 274 60<290 131 -97 39<.52 -4 70<.019 22 218
72<.011 91<.041 57<61 80<-.087 -177 6 212 94<.2 -241 87<6 57<19 -218 76<.25 80<0 -67 200 -179 58<.12 -44 204 58<.1 57<3 0<150 -159 52<-7 -126 106 62<-.32 -110 82<.13 138 -18 81<.78 80<-.62 -110 44<1 62<-.28 3 187 -110 1<26 -66 33<1 52<-200 13 252 -64
39<-1 39<-4.3 -249 108<.065 50<85 108 -139 93<35 83<67 -173 -13 -212 57<5 39<.99 79<.0097 -147 108<.5 47 -76 50<18 159 -2 83<47 39<1.8 57<99 108<.065 94 -39 168 173 39<.52 50<57 76<.25 196 -33 84<14 116 84<57 83<160 -189 63 75 50<96 234 76<.068 183 -46
54<1.1 1<36 2<.19 95<.012 49<.96 118 -96 61<2 57 -119 61<1 42 -167 14<2 76<.25 88<-.27 -63 49<.96 95<.57 194 -63 -9 75<5 20<1 49 -161 93<150 171 -35 -60 64<1 20<1 47<1 9<1 -226 -149 -62 54<5.6 -84 89 49<.83 88<-.071 -69 95<.029 132 -2 -172
40<-1.2 40<-1.5 42<1.2 -214 58<.27 -141 117 89<-.27 -162 58<.12 60<130 -137 83 96<3 22<1 206 -72 -110 42<.45 58<.39 89<1.1 53<-3 40<-.3 68<1 -77 62 83 53<140 -154 65 157 165 73<.4 50<65 58<.014 13 205 53<-8 92<47 96<2 75 -130 159 50<210 -28 127 -58
39<-1 39<-3 -207 10<2 108<.065 19 -147 53<2 108<.65 116 -82 -140 10<1 57<99 53<-3 50<4 -118 60<130 60<20 2 130 105<.94 31 95<.0019 -259 67 54<3.1 -178 -5 208 57<6 50<39 60<170 8 166 100<1 21 -139 50<180 101<1 95<.57 208 -79 13 76<.068 119 -121
54<1.1 56<2 56<1 82<.015 -158 67 92<31 -46 52<-200 -32 101<1 194 -31 80<-.23 8<.43 88<-.098 -117 58 -134 82<.047 114 51<3200 67 -64 64<1 100<1 98<-.8 -178 88<.0053 -98 54<12 82<.028 101 -74 172 54<12 -196 2 52<0 100<1 -16 -153 14<2 100<1 126 1 -51
40<-1.2 107<260 92<27 -82 199 55<1 107<1800 85 -85 19<1 -209 48<.55 -40 -155 55<1 83<47 51<4100 48<.52 106 -21 -114 83<300 107<24000 73<.4 76<.5 165 48<.65 94 -134 -25 76<.068 86 -131 92<140 -195 97 40<-.4 100<1 0<86 -28 76 107<14000 -132 56 51<2200 113 -17
40<-1.3 40<-1.8 -187 62<-.13 -156 53<-3 41<1 -40 113 98<.074 -149 100<1 126 -89 10<2 89<-.41 0<350 -114 59 41<.94 31<1 80<-1.2 91 -87 40<-.8 -45 93 76<.15 98<-.64 -80 116 -114 53<-3 74<72 50 89<-1.5 -44 76<.5 171 -1 41<.39 -118 80<-.087 -12 75<18 136 -22
40<-.8 40<-1.8 82<.021 60<87 -88 106 -187 58<.059 72<.02 -129 99<1 7 -146 15<1 62<-.13 108<.03 159 -98 86 -136 58<.39 48<.75 108<.54 58<.028 14 20<1 82<.13 122 92<47 -39 118 188 40<-.18 84<36 -118 18 117 108<.17 74 -97 6<.016 84<210 180 96<2 105 -86 -40
1<87 19<1 107<480 94<.17 82<.27 67 -129 190 82<.65 57<5 -142 89<-.41 -100 41 -185 62<-.16 -99 57<2 -92 15<1 49<.92 104<.53 -66 77<.38 130 -53 -47 -60 49<.83 34<1 104<.052 62<-.22 -133 115 1<520 -17 -181 14<2 83<53 13 89<-1.2 11 162 -58 89<-.34 -130 -10
40<-1.3 47<1 65<6 60<410 -168 59<.089 -77 136 109<.36 74 109<.98 -122 36 94<.2 -52 110 14<2 72<.033 100<1 77<.38 11<-.32 -48 88 -81 63<-.2 -128 -5 84<210 63<-1.4 -60 70<.72 8<.43 69 -80 84<6 104<.96 97 -74 129 109<.99 73<.011 70 -105 99 40<-.35 -82 73
39<-1.4 39<-4.3 -170 107<260 1<1 229 -67 85<.33 58<.44 40<-.55 -127 72 91 50 58<.44 51<4700 50<1 -123 41<1.1 83<210 86<.0025 108<.36 108 11 107<8000 109<.43 36 -88 104 -122 79<-.14 -22 58<.059 50<110 81 -69 150 91<.077 1<390 30 -109 -137 51<3200 173 8<.26 120 -73
39<-1 39<-4.3 97<.025 -179 109<.65 99 -98 58<.44 54<12 94<.4 92<120 17<1 -120 6 -4 55<2 113 109<.43 72 -89 7<.01 -15 165 39<-1.9 178 -31 58<.059 11<-.26 -107 40<-.7 109<.85 0 -113 70<.72 -31 59 11<-.03 109<.48 87<2 -94 70 64 55<6 115 109<.27 105 -102
50<1 47<1 -168 26 49<.88 50<65 42<.11 51<580 108<.46 85 -44 -63 0<170 76<.15 50<4 -48 88 -36 98<.35 89<-1.5 -13 164 29 60<290 101<1 51<11000 52<170 76<.25 87 -17 76<.0029 -133 86 -62 89<-.41 -174 0 71<1 108<.32 13 -202 6 108<.087 98<-.49 -82 109 -121
39<-4.3 82<.0044 -17 -165 62<-.13 95<.045 10<2 57<24 -99 35 62<-.22 39<.81 -71 57<4 -74 97 95 -103 49<.99 77<.0026 15<1 10<2 74<270 100<1 48<.099 -38 106 55<3 39<.17 -28 100 -88 -92 48<.65 141 57<9 73<.024 50 -115 101<1 109 -74 -40 -31 57<73 -129 75
50<1 -132 49<.92 58<.49 108<.54 61<9 98<0 98<-.64 45 142 57<54 80<-.087 -4 77 55<2 64 -167 80<.11 94<.25 -86 36 57<5 -94 109 104<.96 55<1 75 53<-49 91<.02 127 -78 -105 61<2 6 -112 98<.35 142 -45 100<1 94<.2 49<.96 48 -89 82 91<.035 3 -169
42<.45 61<2 53<2 48<.099 -47 80<.53 79<-.11 6 140 -61 -44 94<.4 54<20 80<.11 -109 80<.16 103 49<.45 -2 -122 43 61<4 -62 81 48<.65 53<-110 49<.17 49<.0099 -58 79 94<.086 10 -145 80<-.42 61<5 48<.52 91 -60 -62 42<.7 -34 120 94<.019 40 69<160 -73 30
40<-2.3 -145 79<-.11 61<3 100<1 30 -86 -100 14<2 57<3 100<1 24 -67 70<.72 100<1 95<.57 53<-110 -37 135 -98 1<210 -100 25 56<11 60<360 45<1 43<1 82<.000041 60<220 65 -48 114 104<.052 -106 81 -91 104<.99 82<.000041 -45 120 100<1 -121 23 -32 57<54 -62 43
39<-4.3 42<.7 -138 33 57<3 105<.00055 77<.0026 22 -79 -103 89<-1.5 107<1600 60 -153 44<1 107<10000 8<.43 105<.9 95<.045 88 89<.43 51 59<.03 -189 38 151 99<1 23 -128 95<.012 107<11000 105<.00055 30 -218 80<.11 -50 72 105<.96 54<7.1 146 -71 92<96 -87 87 56<6 -161 33
39<-4.3 97<.025 -145 109<.59 115 -71 39<.81 99<1 80<-1.2 70 49<.72 50<4 109<.65 26 -114 91<.000041 109<.48 -117 36 50<51 81 72<.11 24 -81 97<-.024 -100 49<.99 24 -102 -131 2<.0013 56<6 80<1 111 84<10 -174 63 109<.43 80<-.16 -69 133 91<.41 72<.072 -162 13 57 -27
63<-1.2 -93 67<.38 54<3.1 78<20 -94 49 57<33 39<-5.7 -58 86 -95 51<3700 15<1 29<1 57<2 72<.011 -72 89<.43 63 -79 97<-.024 89<-.41 19<1 -73 69 137 87<3 82<.063 113 89<-.15 89 5<.0026 1 -148 80<-.23 44 -87 -107 100<1 -89 55 72<.99 79<.17 -49 56 84
10<2 17<1 107<480 75<12 88 -86 32<1 31<1 39<-.19 107<7500 -93 90<.48 111 -52 91<.49 75<100 -198 3 24 39<-.19 91<.2 10 -149 33 53 39<-2.4 -56 68 48<.55 84<16 83<210 52 -71 51<0 -45 128 92<34 91<.17 24 -176 61<4 36 60<410 83<150 -55 47 -168
50<1 48<.28 -134 14 49<.99 50<18 0<100 98<0 57<2 -46 114 -60 113 109<.99 97<-.07 51<4100 57<11 -66 90<.0071 -57 100 -130 109<.27 41<.65 160 57<24 -26 93 76<.068 109<.48 57<11 17 50<74 8 -167 58<.023 -30 49 -67 97<.087 106 -65 90<.000025 -142 90<.97 89 -83
61<3 39<-4.9 -81 97<.06 77<.17 50<4 98<-.0085 75 -48 46<1 55<3 98 94<.49 58 -52 -50 -41 39<-1.4 80 -57 11<-.058 73<.024 81<.99 -56 52 61<98 -116 11 39<.17 50<4 -106 50<39 39<-.56 87 -19 -54 97<-.014 80<-.26 -24 104 84<9 84<7 1 -151 2<.043 56 -56
62<-.28 58<.49 54<20 -108 66 68 108<.34 86<.4 14<2 44<1 89<.029 74<23 5 143 1<110 67 -60 -60 -5 -62 48<.55 84<9 108<.55 7 -94 42<-1.1 -64 58<.018 -7 80 54<1.8 85<.14 54<1.1 89<-.27 92<120 16 -156 69<10 -88 85<.0017 111 9 -134 -130 97<-.078 -95 72
50<1 70<.92 -131 1 51<2800 86<.25 98<-1.6 -60 98<0 83<240 55<8 108 -12 -82 52<-99 119 94<.33 107<2500 73<.017 75<3 -53 107 -92 87<4 98<.52 66 -53 -80 72 40<-.4 83<140 -94 45 79 73<.12 107<10000 107<7500 -16 107 94<.2 40<-.35 -55 107<24000 105 -42 -147 -97
58<.44 39<-4.9 42<.9 -125 74 77<.38 60<52 103<1 58<.011 105<.75 70<.72 -46 44 -81 39<.17 80<.2 53 -71 88<.09 112 -7 -90 82<.11 88<-.012 45 39<2.3 -8 -129 74<230 101<1 81<.55 -29 -111 46 87 93<190 -100 41 8<.3 93<250 138 -22 68<2 74<110 40 -101 77
62<-.38 -81 58<.44 54<2.6 53<-1 97<.06 58<.018 96<2 61<1 24 -109 57 109<.53 -57 56 109<.98 -6 -128 109<.59 24 55<1 34 -151 107<7500 107<6900 55<6 109<.69 15<1 88<.1 148 -13 -19 -35 65<50 107<480 55 -79 72 -140 88<-.098 -38 143 107<9000 103 97<.033 52 -84
109<.69 108<.54 107<7500 15<1 61<5 86<.6 53<-200 -51 114 -84 85<.25 105<.94 -56 71 88 92<21 21 -101 109<.15 4 224 58<.49 53<2 48<.28 0 -174 86<.14 61<11 121 -46 -93 78 53<-1 50<4 0<170 50<-150 39 -133 36 32<1 42<.7 -30 30 91 108<.17 32 -143
40<-2.1 89<.58 -109 60 75<18 101<1 57<5 54<3.1 107<2900 -1 107<11000 -119 27 47 80<-1.2 139 107<24000 57<21 92<120 2 54<5.6 94 -61 73 92<120 59 -121 57<9 54<2 95 -32 85<.5 92<160 31<1 -183 -11 21 28 65<6 -106 107<11000 92<34 -65 40<-1.2 -47 83 -50
10<2 108<.36 22<1 104<.052 48<.79 109<.9 109<.23 -9 142 -23 -57 61<98 61<4 104<.96 -51 54 81<.97 108<.065 13 -90 64 89 -89 61<1 82<.13 54 -50 109<.43 1 -87 48<.45 81<.022 -47 86 40<-.25 81<.27 -20 61<11 89 -26 82<.015 78 109<.99 108<.69 -155 18 48
62<-.38 -56 39<-4.9 -67 108<.34 86<.25 41<.83 75<10 15<1 135 -2 -43 41<1.2 68<1 74<18 -85 44 -127 56 81<.55 -56 69 94<.056 57<3 -42 107<24000 61<15 71 -19 83<120 87 -127 1<140 54<1.8 -89 2 86<.098 75<10 105<.00055 1<660 84 -76 -76 83 83<95 -143 30
108<.3 40<-.4 94<.15 90<.000025 88<-.11 36 -119 94<.077 41<.83 109<.74 131 -46 -21 -83 15<1 76<.25 88<-.16 -34 100 -16 -49 96<1 -44 100 10<1 61<2 22 74<110 55<3 -2 -77 41<.15 48 -160 63<-.032 66<160 109<.69 -3 109<.95 -147 -5 0<530 61 -72 48<.38 93 4
40<-2.1 73<.024 17 -122 11<-.22 73<1 -44 56 103<1 46<1 83<240 42<1.5 70<.72 74<180 54<1.5 84<27 -103 75<33 68 -65 14 119 27<1 45<1 1<660 67 -35 -42 -39 49<.56 1<240 -16 81 58<.22 9 -84 84<7 57<4 -28 121 40<-.55 -121 5 -62 56<8 44 -99
101<1 91<.066 91<.000041 92<110 32 -107 54<1.5 84<9 -61 109<.98 97<.017 74 91<.027 34 -89 107 98 48<.58 91<.2 42<1.5 92<130 92<24 63 -80 46 51 55<6 109<.43 -21 78 48<.31 -105 35 54<4 109<.99 -84 16 35 48<.31 47 85<.5 109<.91 109<.15 22 -136 29 45
10<1 107<480 1<9 84 -27 17<1 65<430 82<.65 31<1 -30 31 39<1.2 -120 41 -124 69<99 -16 89 58<.44 41<.75 58<.18 41<2.1e-17 -61 80 -39 92<34 59<.037 97<-.054 34 -169 50 59<.0061 92<47 59 90<.48 39<-2.4 51 -138 97<-.019 -71 57 57<40 82 -62 39<1.6 100 -11
1<160 109<.43 42<-.8 108 59<.089 108<.61 45 -63 -52 55<6 108<.3 42<-.47 -36 79<-.064 -19 73 109<.98 105<.99 104<.87 108<.36 21 -106 -2 109<.85 4 -158 34<1 48 -39 -88 51<580 48<.52 14<2 117 -39 -30 92<89 84<9 48<.62 -147 19 -5 109<.48 108<.54 31 -104 60
50<1 59<.00017 2 -104 50<9 58<.018 -33 89<.43 119 -48 86<.098 64<790 89<-.41 41<.83 89<-.6 66<40 53<16 139 -22 -29 -42 -59 1<660 73<.024 53<-110 -16 90<.0071 -33 93 41<.47 -64 73<.039 -61 59<.0061 -18 53<-1 87<10 101 -28 6 -63 -57 53<140 64<240 -74 11 86
76<.15 94<.33 91<.088 44<1 1<9 -34 45<1 53<-110 107<15000 52<-9 83<60 16 -158 17 48 64<1 -6 67 -73 107<10000 -121 50 78<10 92<140 76<.042 83<210 74<220 -49 79 -138 58<.028 -59 78 57 64<94 89 -42 107<6200 79 -35 58<.041 20 48<.38 54<3.1 63 -92 -101
99<1 88<-.21 -62 60<360 0<320 54<20 78<20 77<.17 2<.043 64<140 109<.88 97<-.024 80<-.16 -66 26 109<.53 -3 49<.78 149 -29 -48 45 40<-.7 6 -64 -45 57 79 80<-.51 52<-12 45 -108 78<10 104 -32 80<-1 75 97<.1 -78 45 60<170 -111 42<.65 -54 49<.83 98 -50
62<-.13 95<.087 61<18 80<-.16 86<.012 31<1 113 -35 -45 31<1 -59 68 58<.44 -88 46 20<1 48<.19 6 -119 43 6<.016 61<2 36 92<140 58<.041 -23 92<81 80<.11 62<-.071 73 107<720 39 -78 53 80<.53 84 -27 62<.26 80<-.88 57 80<.05 -120 -12 54 8<.3 17 -132
98<0 98<-.4 81<.006 -49 61<15 41<.75 89 98<-.64 91<.013 -46 84 -47 -38 108<.61 104<.94 107 28 -40 89<1.1 89<-.41 42<1 42<-.3 -4 -120 60<240 -52 64 109<.81 56<11 55<8 56 -44 42<.11 41 -111 108<.61 34<1 63<.15 84<130 -83 40 53 91<.41 -117 21 10 93
75<3 107<3100 52<10 109<.23 53 78<4 55<1 107<1600 94 -37 -77 -121 55<7 78 -50 94<.0071 55<7 104 -30 57<5 -27 52<-120 -49 80 62<-.38 -69 107<3100 55<9 57<2 -35 80<-.087 94<.2 92<43 -36 63 120 8 -75 17<1 92<89 -48 9<1 -74 14 55<3 76 -32
58<.44 50<-8 -78 74<200 79<.14 86<.6 79<-.064 109<.53 84<11 62 -24 109<.98 69<160 -80 38 28 0<150 14 57<40 81 -36 -75 31<1 -64 48 74<310 7<.043 19<1 72<.31 -61 59 57<11 -159 -9 54 84<7 98 84<130 -73 59 0<100 74<54 48 -96 89<.25 98 -7
64<790 69<10 -29 40<-2.1 91<.035 33 -82 84<36 98<0 98<-.4 84<11 50<150 87<4 -38 53 80 50<65 18 -85 41<.53 3 0<13 -14 115 53<26 8<.059 31 50<15 64<240 -35 60 50<57 57<24 -107 40 -19 40 50<96 95<.57 63 -57 76<.15 84<130 -33 55 -78 -45
61<3 89<.43 89<-1.5 -55 69<39 97<-.024 91<.28 3 98<-.4 -22 118 53<-42 -58 19 62 59<.037 97<-.054 35 -100 56 75<18 95<.029 53<-22 97<-.099 -47 22<1 72 -53 84<16 80<.78 36 -69 -49 75<7 95<.15 -90 80<.11 105<.75 -70 58 59 35 79<.21 97<-.07 18 -92 62
1<660 1<270 75<33 84<57 109<.9 61<15 23 89<.095 61<48 -84 2 30 55<3 51<1400 69<24 77 -23 57<17 -76 6 -93 51<4700 76<.25 57<10 19 114 -2 -31 104<.87 -119 51<1900 -49 2<.043 73 -40 104<.94 89<-1.5 -30 93 13 69<27 57<8 72 -43 109<.98 -115 21
`;

/** The second round. */
export const SECOND_TREES: string = `
124<.53 124<.32 124<.077 -107 107<280 88<-.014 -43 51 -69 51<680 0<64 0 62 143<.5 145<.37 -65 19 11 42<0 42<-.44 0<160 -74 -4 117<.26 -41 27 130<7 59<.54 119<.99 125<1.3 49<.98 2<.75 84<360 109 94<.27 63 -24 -6 14 19 -12 -17 124<.86 108<.35 44 -4 76
110<.45 110<.14 -95 129<.88 39<-.86 91<.95 139<.45 -62 119<.19 29 -36 20 1 47<1 -83 140<.13 -35 29 110<.89 1<750 110<.72 129<.88 10<1 39<-.29 130<4 -41 9 112<.076 -22 130<12 48 -15 46 -4 44<1 33<1 65 -8 -15 -41 129<.71 146<.81 63 -29 39<-2 4 106
39<-.0098 137<.25 60<460 32<1 -85 -5 109<.86 -40 45 10<1 107<520 8 112<.6 -60 76<.015 5 -48 127<1 107<12000 60<92 3 79<-.16 -5 60<360 78 34<1 -24 46 -22 -56 112<.6 1<75 112<.18 -59 20 127<1 116<.03 -14 69 -44 56<11 10<1 60<390 75 -12 102 14
121<.57 121<.36 121<.1 -89 129<.54 88<.032 122<.28 -43 37 32 107<280 11 -66 51<420 122<.035 -15 50 135<.44 -44 -3 121<.92 121<.72 122<.43 72<.033 105<.98 -5 50 52 126<-7 -56 24 0<470 67 88<-.057 -42 114<.95 50 -17 142<.88 118<.96 97 19 129<.89 122<.64 -32 36 70
133<.47 133<.11 -83 122<.051 39<1.9 -54 12 39<-.86 57<10 19 82<.86 145<.34 -72 13 27 119<.3 122<.8 -14 43 93<460 56 -6 39<-.0098 10<1 76<.0029 139<.63 -30 132<.99 40 -29 -55 44<1 53<3 122<.035 -3 63 -11 -39 122<.095 112<.68 122<.0068 -29 23 63 109<.51 61 92
113<3.1 113<1.2 113<.41 -87 120<1200 -2 -61 1<170 94<.22 10<2 -55 -9 56<7 -32 93<66 -18 39 140<.87 124<.53 69<23 15 -59 26 61 10<1 113<6 41<1 140<.19 30 -16 33 1<510 56<6 79 4 -30 126<-92 94<.13 58 87<2 -27 34 95<.57 140<.3 44 89 -3
121<.57 121<.36 129<.84 121<.15 -65 84<13 58<.12 -16 35 120<13000 -53 23 -82 120<4000 58<.055 -16 61 118<.7 -2 -44 110<.89 42<.25 141<.65 130<5 57<6 28 -66 107<6000 39 -37 39 56<12 86<.54 121<.95 52 -4 -13 -7 146<.88 89<-1.2 0 86 129<.91 97<.0018 32 -36 63
131<.52 131<.12 -76 107<520 11<-.12 -17 34 39<-.86 -53 87<4 50<120 -39 3 12 39<-.0098 10<1 41<1 132<.15 -2 -47 28 50<52 54 95<.043 107<12000 47 -20 41<1 -58 39 112<.76 10<2 112<.076 -36 56<11 34 -22 50<110 60<80 0 95<.57 73 -8 13 140<.05 1 81
110<.45 123<.086 110<.35 -78 -6 108<.031 86<.25 33 -22 110<.19 93<460 -58 143<.18 42 -36 8<.54 -34 2 110<.89 0<770 56<11 99<1 76<.25 130<0 -20 43 5 82<.16 -42 23 0<30 -41 12 50<20 32 -57 50<95 82 130<6 76<.25 62 -22 120<13000 86<.037 -59 22 41
121<.46 121<.1 -73 107<520 2<.064 -21 48<.88 46 -23 52<170 -43 94<.2 -27 37 121<.85 127<1 60<460 111<.086 -12 130<12 89<-.43 73<.064 32 -31 69<3 -15 51 69<20 -41 17 49<.12 36 -48 -33 130<7 2<.75 89<-1.2 0 77 -14 145<.6 57 107<5600 39 107<14000 -45 27
110<.65 110<.19 129<.49 132<.0045 -33 23 -64 129<.88 15<1 98<-1.5 -42 44<1 100<1 9<1 1 40 -4 -25 -35 109<.92 -59 2 110<.92 83<220 80<.087 81<.03 -8 15<1 80<.034 38 -18 -24 51 93<66 -23 33 146<.81 136<.06 22 79 129<.89 145<.14 41 141<.5 -63 6 63
110<.65 110<.27 131<.06 -75 122<.051 -51 73<.53 127<10 9 -53 38 51<420 122<.095 -6 75<21 44 -17 127<1 126<-110 93<350 32 -18 75<6 -28 13 -51 110<.92 33<1 2<.22 127<10 92<220 45 93<40 -34 43 -25 75<5 27 -25 -29 126<-92 141<.65 -8 93<24 -8 62 76
131<.67 131<.12 -65 145<.2 68<1 42<1.5 50<390 -58 20 3 13 132<.22 58<.021 -22 101<1 62<-.43 -39 57<22 13 47 -22 -52 42<0 58<.068 -36 60<460 104<.99 54 -12 -35 140<.46 92<140 56<11 50 -13 84<9 26 -36 118<.96 146<.95 50<1 -2 70 0 8<.32 33 -33
121<.72 121<.36 121<.052 -72 107<280 59<1 -37 43 93<460 93<21 61<2 143<.68 55<4 -21 40 -34 -35 -53 70<.92 39 -23 118<.27 136<.028 -8 32 76<.067 127<1 143<.68 25 -16 -29 -30 122<.51 76<.5 56<11 49 -11 119<.5 -50 15 118<.96 93<460 73 139<.6 36 -25 9
121<.72 121<.36 121<.052 -69 108<.031 77<.3 29 -37 32<1 -42 7 118<.35 136<.028 -7 135<.88 38 -15 41<1 56<6 -36 31<1 -23 28 93<21 140<.13 19 -44 28 110<.94 108<.54 62<-.56 -18 47 108<.6 136<.61 108<.59 1 -61 20 42<-.13 -15 43 136<.028 -10 52<-190 5 71
113<3.5 113<.62 -61 1<170 85<.5 108<.031 100<1 25 -28 -34 108<.24 39 -9 127<1 42<.25 82<.037 -24 38 45 49<.15 33 -48 42<.14 104<.052 40<-.94 -3 48 31<1 -28 23 72<.074 80<-.39 -2 58<.055 108<.57 33 40<-.18 -37 23 41<.6 -3 96<10 64 2 142<.95 65 -6
131<.67 131<.12 -57 122<.002 -42 43<1 134<.67 68<1 117<.26 84<12 -1 -43 101<1 143<.71 22 -15 141<.33 -45 11 122<.64 24 -31 -30 122<.51 -56 30 42<.4 122<.035 -28 128<.99 79<-.062 -13 46 133<.65 -41 15 109<.51 50<65 44 101<1 12 -43 2<.75 122<.0039 -14 65 -26
110<.65 110<.097 -57 129<.88 14<2 122<.051 -8 58<.27 144<.75 -2 58<.068 -3 61 51<420 36 126<-110 15 -54 -25 109<.92 -55 92<21 42 -26 110<.92 60<460 2<.22 109<.67 16 42 58<.31 21 -30 126<-7 -43 33 126<-92 129<.84 -31 47 82<.000041 135<.89 -19 120<12000 53 -13 69
110<.35 115<.075 74<440 93<460 -62 5 14 107<280 73<.81 -20 47 47<1 50<390 -39 12 74<52 -24 30 110<.92 127<10 41<1 31<1 54<4 128<.99 27 141<.65 -24 17 -24 60<210 41 -24 93<43 14 40 107<520 26 -44 126<-92 141<.65 60<190 21 -49 44 95<.57 67 -8
131<.67 131<.06 -64 129<.88 39<-.86 129<.49 74<33 -26 50 93<21 39<-3.1 -25 18 79<.17 -43 12 9 93<180 -45 107<850 39 -24 122<.51 39<.98 123<.43 10<1 -40 126<-18 -32 24 135<.85 135<.76 18 -25 38 67<.64 3 96<10 50 -9 39<-2 -13 4<.15 6<.06 67 12 1
121<.72 121<.36 121<.052 -63 122<.051 109<.72 -22 -47 91<.8 141<.3 91<.24 93<12 17 -56 8 30 63 50<46 122<.024 -7 32 140<.13 56<11 32 -19 90<.32 -37 -3 121<.92 89<-1.6 -22 51<2800 40 94<.31 24 -43 130<7 138<.91 113<1.9 -2 64 93<260 29 -27 80<.48 35 -22
110<.85 110<.14 131<.06 -61 -34 129<.88 15<1 62<-.43 68<1 -43 19 41<1.2 93<32 57<7 -5 38 129<.74 62<-.1 93<49 -32 34 -27 18 114<.92 36 -22 78<4 -37 10 127<-5 -5 -49 129<.76 42<.14 -41 142<.85 34 -25 39<-2 -25 95<.57 6<.06 89<-1.2 -6 61 9 -8
131<.67 131<.06 -59 39<-1.2 107<280 74<28 -29 49 137<.43 118<.23 95<.056 17 -31 40<-.84 92<120 -59 -4 -5 13 142<.85 4 -22 39<.48 55<1 45<1 15<1 50<65 42 123<.59 -28 27 -22 -30 -8 2<.22 142<.88 124<.76 75<3 -18 39 61 74<280 33 -27 112<.87 -23 28
111<.71 117<.096 0<300 -51 72<.19 -30 34 34<1 123<.086 -41 51<420 0<24 -14 24 89<.33 72<.000025 -38 -7 15 127<10 0<160 40<-.39 -11 29 130<8 49 4 92<48 21 -47 10<2 57<33 130<3 24 31<1 -25 20 42 126<-92 92<48 -18 123<.38 -19 39 57<2 0 61
121<.72 121<.36 123<.086 -54 100<1 86<.25 84<19 18 95<.16 -32 27 39<-.0098 -45 7 89<.71 -43 12 118<.27 25 40<-.32 75<19 130<10 0 -29 -41 121<.66 38 -19 50<95 121<.85 21 89<-1.2 -16 118<.96 95<.57 60 -13 -5 52<-9 112<.5 -7 43 95<.13 144<.75 3 -55 17
131<.67 131<.12 -46 75<19 57<79 127<1 122<.024 -17 54<4 60<460 52<-190 -22 37 -17 80<-.067 107<520 22 -32 23 109<.92 130<12 -37 19 17 50 -36 122<.51 113<4.6 -9 60<460 130<6 45<1 2<.0017 52 6 -28 60<270 122<.071 145<.76 12 -45 30 -30 -41 2<.22 60 -12
121<.72 121<.15 131<.06 -58 85<.75 -34 20 43<1 75<19 57<130 136<.0073 -29 83<330 118<.46 17 -4 -38 44 136<.98 -49 -2 26<1 -49 13 50<95 10<1 60<130 34 145<.5 22 -49 95<.57 121<.89 28 60 -30 60<360 85<.14 52<-63 46 83<56 -34 18 121<.89 18 -44 -45
39<.48 124<.077 -51 39<-.86 129<.49 92<34 -20 55 127<1 93<21 9 97<.089 -28 19 61<3 -10 -58 108<.51 118<.91 24 -17 111<.93 108<.63 -37 2 17 124<.82 124<.11 -34 130<12 92<220 1<59 144<.97 26 -6 49<.88 45 2 -25 -21 146<.88 42<.14 -2 54 129<.89 -28 26
133<.47 129<.87 124<.077 -46 129<.49 88<-.13 -20 41 50<65 128<.83 57<22 42 -15 -9 140<.13 3 -29 104<.9 -57 63<.42 -34 7 10<1 57<33 17<2 128<.94 12 -25 32 135<.64 -20 41 50<65 57<6 87<3 33 -12 6<.06 61 -7 52<-19 38 129<.68 14 74<190 -2 -58
121<.46 121<.052 -54 129<.54 97<-.0086 80<.034 -30 29 74<28 -11 67 107<280 22 85<.33 -33 143<.47 80<-.2 36 -17 -29 121<.92 76<.32 127<-5 80<-.14 141<.71 15 -21 32 -5 145<.27 24 -44 10<2 97<.089 135<.86 -12 36 -29 146<.84 96<10 57 -7 95<.028 37 40<-.28 21 -51
122<.51 122<.016 115<.075 -49 17<2 -27 111<.15 -17 32 39<.98 62<-.22 57<8 -1 -48 88<.0053 55<7 -6 -42 42<.4 84<49 118<.42 13 -30 23 37 56<6 111<.43 1 48 57<11 -15 26 40<-1.2 130<4 42<1.5 -53 23 35 146<.91 1<46 1 52<-190 2 59 40<-.05 18 -39
131<.67 131<.06 -49 100<1 123<.068 -36 15<1 123<.13 46 44<1 136<.012 -17 43<1 123<.73 37<1 35 -24 -11 -22 -34 -19 49<.53 -2 -34 10<1 99<1 52<-1 108<.57 33 108<.6 -42 18 -19 92<76 15 -55 136<.92 131<.9 3 92<34 -20 40 49<.92 14<2 55 -15 2
122<.51 122<.016 129<.84 61<2 11 -24 -41 124<.89 58<.27 140<.46 108<.59 116<.29 -25 130<12 15<1 28 -15 -17 -37 29<1 88<-.22 -31 58<.068 9 35 -41 66<13 14 -47 92<34 -16 41 1<46 61<25 8<.38 12 -52 37 6<.06 52<-190 -7 125<1.3 57 -6 49<.84 21 -37
110<.92 110<.097 128<.29 85<.036 -27 40 -45 39<.85 122<.51 43<1 17<1 68<1 89<1.3 14<2 120<2900 58<.055 -15 32 107<7800 -32 139<.79 18 -28 -37 30 11 18 -43 128<.88 48<.38 31 -35 45 11<-.06 85<.036 18 -20 26 146<.81 136<.06 -4 55 93<79 36 100<1 -47 15
121<.72 121<.052 -50 62<-.35 -36 15<1 125<8.7 121<.29 10<2 -28 6 81<.03 -9 135<.89 143<.5 -3 37 -25 59<.091 -9 57 57<57 -33 14 130<3 89<-1.6 -41 49<.81 53 21 107<9500 82<.11 39 59<.029 40<-.57 22 107<1900 15 -56 21 10<2 -38 138<.91 57<6 -26 36 -29
122<.51 137<.067 74<310 -48 21 122<.0039 140<.74 -3 -37 124<.82 130<-2 -43 56<12 132<.016 94<.2 120<7100 -18 22 33 119<.54 -13 98<.11 25 -14 -21 42<0 -15 138<.91 74<230 39 1 -20 47<1 6<.06 93<260 10<1 100<1 36 -21 89<-1.6 -11 58 96<2 28 -33 -6 -25
121<.85 121<.29 128<.83 145<.22 87<4 93<12 5 -32 144<.75 -9 42 86<.091 47 -12 -39 118<.27 37<1 25 -27 126<-150 135<.44 51<1800 19 -30 28 31<1 126<-5 -19 18 11 146<.84 56<6 118<.91 126<-190 5 51 2 145<.6 33 95<.068 -34 21 95<.036 17 145<.16 16 -52
110<.92 121<.36 129<.87 89<-.26 -23 128<.83 101<1 41 -17 107<7800 -21 77<.0019 37 -20 -46 62<-.13 88<-.029 6 -25 127<1 143<.6 77<.3 29 128<.93 22 -32 52<-22 93<180 31 -12 129<.68 22 107<2200 22 -32 107<520 17 -36 126<-92 139<.84 -43 27 89<-1.2 -16 113<1.9 -8 53
122<.51 117<.096 83<180 -42 93<21 37 -22 39<.98 61<2 63<-.049 -3 28 58<.27 122<.051 -23 141<.5 50<46 17 114<.43 39<-.86 -21 24 -45 22 -42 112<.32 -11 39<2.4 122<.051 9 46 146<.88 131<.97 34 60<48 22 -43 -37 112<.76 50<65 5<.11 37 -17 58<.43 -34 18 51
39<.48 131<.06 -44 14<2 75<19 86<.25 129<.87 107<12000 144<.13 -6 104<.9 143<.73 58 -1 118<.54 36 -11 -16 39<-2 -35 118<.91 21 -23 0<220 -35 14 113<6.4 -31 22 144<.13 8 -34 58<.055 40<-.32 -11 19 142<.85 2<.22 45 140<.98 23 -29 60<280 22 109<.93 -64 13
110<.92 129<.87 15<1 62<-.35 -24 124<.077 -25 41<1.2 91<.21 40<-.94 -21 81<.014 -17 18 40<-.69 75<19 108<.35 55 -1 -21 -2 75<47 143<.74 41 0 -19 120<5500 -39 -2 110<.85 74<28 121<.29 -30 30 91<.0076 12 -43 14 129<.93 145<.82 51<15000 75<7 11 43 -32 -30 54
121<.72 121<.052 -45 75<32 77<.3 93<66 61<19 82<.0069 20 -10 -30 122<.002 -20 37<1 20 -27 93<350 96<6 50<7 3 -52 19 15 -37 112<.94 10<2 74<110 19 56<2 14 -52 50<65 93<350 113<1.9 -12 39 -17 97<-.04 109<.99 -33 22 18 136<.085 -12 126<-92 9 52
121<.85 121<.052 -46 15<1 128<.29 55<2 -19 89<.25 40 -14 121<.29 60<280 128<.88 -2 -31 21 56<12 43<1 69<10 -11 83<270 20 -19 -24 69<49 -35 22 -20 142<.88 56<6 6<.06 51<15000 82<.13 89<-.89 -5 51 16 -9 -11 145<.6 26 -20 60<280 19 121<.98 -53 11
112<.6 133<.054 0<420 -43 19 62<-.22 -25 130<1 76<.031 -33 11 42<.4 104<.052 12 40<-.52 -24 9 98<.055 118<.54 34 7 80<0 120<1900 15 -44 12 42<1 60<460 76<.12 114<.15 -21 144<.86 -1 28 -21 137<.64 11 -57 130<5 47 80<.4 92<30 -23 29 92<69 19 -38
112<.83 133<.054 -41 15<1 120<2300 43<1 119<.87 143<.1 -17 33 -13 -27 93<28 86<.13 19 -18 109<.99 145<.41 80<.13 119<.73 -45 93<66 -36 11 109<.86 53<3 40 -21 -21 42<.25 -22 13 23 109<.98 -33 15 10<1 74<180 119<.91 21 -24 -29 39<-.86 -19 83<50 -5 47
122<.51 121<.052 -40 62<-.13 133<.95 136<.12 -6 -33 27 122<.051 72<.015 -15 115<.033 -27 15 1<13 39 104<.052 88<-.084 -15 38 83<200 82<.077 17 59<.057 91<.44 -43 17 25 -33 1<34 121<.57 31 85<.028 7 -50 133<.47 122<.8 104<.98 18 -42 30 6<.06 83<330 51 -5 -17
131<.92 131<.06 -36 129<.88 14<2 123<.16 25<1 127<-110 -5 35 -24 129<.76 118<.35 127<-110 -7 28 145<.41 -23 129<.68 94<.31 50 -16 128<.99 29 -46 120<21000 30 -15 -16 40<-.52 -30 70<.45 -27 85<.29 29 -16 2<.22 100<1 129<.91 93<88 120<12000 28 -27 -51 32 48 -26
112<.87 124<.077 -37 118<.27 50<4 48<.24 -22 16 86<.091 125<1.3 81<.03 -7 28 62 -9 39<.48 50<42 0<180 -10 30 140<.13 73<.16 13 -29 89<-.22 -37 -8 76<.17 57<6 -9 2<.0017 30 -3 -21 57<3 -21 100<1 50<95 132<.1 57<15 -28 23 39 -17 39<-.86 -12 48
110<.94 121<.052 -36 89<1.3 129<.88 96<3 128<.38 119<.26 -12 98<-1.5 -21 40 48<.51 -20 77<.021 89<-.35 -14 83<45 -4 34 -27 127<-5 53<-160 -4 129<.68 50 9 -16 119<.45 139<.12 22 139<.92 -44 4 128<.88 26 110<.35 -36 5 35 100<1 129<.91 -12 33 129<.71 -15 48
110<.97 110<.05 -37 89<1.3 61<3 83<34 98<0 39<-.29 -18 26 -24 108<.35 2<.0017 8 44 98<.18 54<11 73<.12 22 -13 -28 -27 51<830 110<.27 127<130 -21 26 58<.021 -15 22 136<.12 74<180 -11 32 110<.92 135<.86 -43 -11 9 36 126<-92 139<.89 -36 24 56<6 49 -14
110<.97 39<-1.2 130<4 52<-290 32 50<33 74<200 -26 26 -48 113<.62 -29 93<160 8 -30 62<-.16 50<390 110<.89 -26 104<.98 30 -20 28 94<.024 90<.00003 -14 27 91<.37 10<2 78<4 113<4.3 -34 74<180 12 -28 7 94<.13 21 -6 20 130<6 6<.06 49 -7 93<98 10 -45
110<.97 115<.1 74<230 -26 107<4000 35 -14 40<-.39 74<440 130<4 40<-1.1 78<9 -35 16 1 83<39 107<520 19 -13 135<.76 130<8 38 107<4400 23 -15 107<12000 6 90<.74 -50 10 -34 77<.0019 56<12 121<.29 -17 146<.84 35 -1 -26 91<.043 -41 8 130<6 48 57<10 -41 13
110<.97 124<.077 92<160 -38 22 0<770 89<1.3 14<2 62<-.35 89<.25 -27 16 29<1 77<.021 146<.88 132<.0045 -10 95<.014 9 89<.61 123<.034 -11 46<1 37 -11 -10 84<16 8 -27 56<6 83<140 -34 20 92<100 21 -30 -34 40<-.35 -21 11 30 -30 84<9 -19 146<.84 47 -7
133<.7 131<.06 -33 34<1 14<8 98<.35 88<-.11 14 81<.000025 -22 57<27 -9 22 15 -30 51<5100 1<210 92<21 27 82<.058 13 68<1 -33 6 95<.4 42 -16 58<.23 5 -31 142<.74 58<.1 40<-.32 -7 30 1<59 58<.31 23 -17 51<7400 84<9 11 48 4 65<950 8 -36
110<.97 131<.041 -37 130<0 118<.27 3 -43 77<.0019 99<1 37<1 139<.6 145<.2 49<.65 86<.38 127<-39 -2 41 -33 -23 79<-.004 7 42 76<.32 101<1 127<-3 40<-.32 7 30 -13 126<-69 -52 18 -29 -29 110<.92 -35 26 127<60 113<4.9 -26 13 30 130<6 46 98<0 26 -32
110<.98 123<.086 110<.89 60<150 47<1 -45 11 80<-.78 28 97<.027 -32 23 26 62<-.28 -21 108<.27 56<12 44<1 57<4 8 27<1 43 -16 -24 -9 97<-.04 109<.99 108<.54 127<-27 22 -21 50<13 11 -52 27 73<.025 14 97<.019 16 39<2.9 -21 22 84<7 -15 119<.038 -11 48
58<.43 39<.85 117<.096 126<-190 13 58<.36 -36 22 124<.72 129<.88 69<3 -29 132<.33 109<.41 80<.48 145<.37 -20 19 40 80<.4 28 -28 -20 52<26 -25 24 17<2 139<.86 -32 5 33 19<1 29 126<-11 31<1 109<.31 19 81<.99 129<.92 -40 7 7 18 24 8<.29 40 6
122<.51 62<-.28 39<1.2 120<2500 104<.98 -20 28 -40 8 40<-.18 91<.3 96<2 -16 143<.71 127<10 57<3 -7 40 -21 143<.76 -35 3 140<.079 115<.15 -30 8 58<.068 3 140<.99 43 -15 82<.064 39 -7 1<46 132<.1 140<.98 32 -18 -46 50<46 48 60<360 74<68 -19 29 -34
110<.98 116<.077 -25 108<.54 39<-.86 91<.0076 44<1 30 -26 51<9 16 107<7400 -23 11 134<.75 95<.4 98<.27 119<.092 2 31 40<-.32 91<.027 23 85<.33 -30 12 28 -7 91<.033 25 -16 108<.63 137<.41 13 123<.87 123<.13 5 -45 7 133<.88 75<3 15 -19 27 84<9 -18 45
110<.97 135<.052 -36 11<-.18 -14 129<.54 62<-.22 -16 28 40<-.39 53<-21 105<.00055 27<1 17 -20 -9 92<21 140<.46 -17 46 105<.99 62<-.18 129<.87 25 -18 145<.69 91<.000041 9 -33 11 14 58<.31 124<.17 -17 24 40<-.25 23 132<.99 -36 13 120<12000 43 72<.92 78<3 -44 13 29
58<.43 39<.98 88<-.022 124<.79 15<1 72<.033 -13 123<.068 -16 24 -31 -40 121<.076 -23 123<.21 143<.34 136<.019 2 60 60<120 -21 92<220 35 -19 140<.13 13 144<.97 1<1 7 -35 1 97<.014 113<3.5 0 32 104<.052 24 118<.16 16 -29 40<-1.4 -23 118<.96 58<.82 38 -7 -19
122<.51 117<.096 126<-150 8 -31 61<1 1<59 23 -17 122<.0068 -23 126<-11 52<-35 97<.057 97<-.11 -23 22 143<.78 13 -34 120<15000 108<.54 107<7400 -16 56<12 48 -13 40<-.18 -46 12 26 1<150 0 35 2<.22 128<.69 50<65 21 -38 52<-140 -5 0<30 -11 42 107<280 17 -39
122<.51 120<13000 120<12000 141<.68 139<.72 118<.66 50<1 -21 141<.17 141<.057 -13 44 84<9 -13 115<.96 14 -28 83<180 -23 54<11 36 -21 -26 59<.18 29 -21 132<.1 -64 6 107<12000 41 57<49 109<.31 -20 26 -26 134<.75 10<2 -6 50<65 48 57<13 -34 23 85<.083 14 -35
110<.94 129<.88 58<.43 58<.31 53<-130 95<.0019 8 -28 11<-.18 -9 93<43 129<.71 127<27 85<.25 37 40<-.57 16 -28 -18 40<-.41 -27 18 21 96<3 -39 7 40<-1.6 -9 40 127<-3 62<-.1 -25 57<8 -8 145<.22 -14 33 -35 93<230 10<1 -6 96<10 39 -20 48<.38 21 -33
10<1 99<1 61<110 118<.96 49<.84 17<1 80<-.25 60<280 -26 20 73<1 87<10 41<1.2 -9 20 -29 29 54<6.1 18 -15 19 -29 140<.3 -17 43 -37 118<.62 98<.49 94<.2 38 83<240 74<76 -9 27 -38 -13 125<5.5 76<.17 61<4 20 60<360 80<.13 -6 26 -29 -20 -38
124<.89 129<.88 124<.79 77<.3 1<750 53<-210 133<.21 16 40<-.25 -34 16 15 -22 81<.47 54<17 -36 12 16 58<.43 89<.12 107<2700 7<.03 22 -30 -46 5 20 119<.42 133<.9 108<.07 10 -43 9 40<-.84 -17 57<3 -14 29 138<.91 57<13 87<5 71<2 21 -15 -26 37 -31
127<-9 86<.13 53<-1 115<.27 1<170 104<.99 -31 125<1.5 -21 35 15 109<.51 145<.5 14 97<.089 -32 13 97<.034 41<.7 1 34 94<.016 26 88<.095 82<.086 -37 13 10 38 11<.055 -22 6 53<-2 11<0 105<.00055 2 -34 15 86<.06 -25 53<130 64<140 1<8 10 -36 12 26
112<.9 79<-.13 -18 129<.54 46<1 23 -23 70<.45 128<.69 51<40 40 -12 91<.068 5 88<-.11 17 129<.65 0 -37 50<9 24 140<.13 95<.068 22 -11 140<.46 -30 129<.62 -25 89<-1.6 -35 91<.18 10<2 -13 51<6400 28 -6 137<.77 39 -18 10<1 65<340 15 -21 50<84 40 -5
122<.51 131<.041 -36 11<-.18 -15 62<-.28 -18 1<600 108<.33 74<33 40<-.47 140<.46 -25 9 30 29 91<.085 139<.79 21 139<.91 -17 22 127<-2 143<.43 22 52<-22 10 -21 -32 49<.15 15 -37 0<89 74<96 17<1 25 -28 -36 6<.06 75<210 44<1 62<-.35 -5 41 -21 -16 -22
110<.97 110<.05 -28 15<1 132<.1 86<.25 108<.35 41<.82 109<.9 44 -3 34<1 -9 39<1.7 34 -14 82<.028 143<.54 41 108<.6 108<.59 94<.31 17 -30 -44 25 -9 39<-.0098 -28 7 42<1 -20 59<.00017 29 118<.23 24 -16 89<1.3 -21 24 130<6 93<230 41 -5 98<0 23 -39
58<.43 86<.54 120<2900 73<.035 21 128<.38 21 128<.99 -18 20 127<1 128<.83 118<.23 127<-160 -10 44 -6 120<13000 120<12000 120<7800 75<6 -20 82<.24 73<.046 32 -6 -28 86<.13 25 -24 -51 58<.31 82<.000041 -14 120<28000 38 -7 81<.98 13 -47 -27 -28 8<.29 32 100<1 20 -21
110<.98 123<.086 121<.29 -32 1<150 -18 115<.93 39 -11 123<.16 51<5600 138<.16 -4 32 -17 94<.076 130<8 90<.00003 -19 83<140 77<.5 57<2 -4 35 -19 93<28 23 -15 109<.25 15 -24 83<120 51<4500 94<.27 113<1.6 -35 1 124<.68 19 -10 -28 111<.97 -36 13 130<6 34 -19
41<1.2 99<1 14<8 64<3 75<5 144<.47 -12 128<.69 82<.077 -12 145<.32 47 -12 -2 94<.14 -33 -3 60<460 128<.99 72<.097 29 -2 83<84 -13 19 -20 -28 -30 118<.73 51<0 -22 83<270 67<.02 -4 145<.72 84<360 36 -10 84<27 -25 23 -8 84<7 24 127<1 1 -32
121<.052 -24 101<1 57<5 143<.71 82<.11 91<.000041 -24 20 -11 -27 91<.085 120<28000 140<.87 140<.19 83<15 -18 125<8.7 43 -6 93<72 -15 26 32 -16 107<14000 61<52 61<2 15 72<.71 60<48 4 -22 13 30 104<.99 13 -34 57<11 52<-26 -23 14<2 22 -15 123<.59 -41 9
110<.98 76<.17 94<.71 127<60 53<51 95<.0019 4<.0017 89<-.35 144<.13 27 52<-53 15 -24 48<.083 -20 20 -27 92<30 94<.31 -34 10 53<-1 95<.21 -1 83<77 85<.0023 -26 19 39 105<.95 -25 15 40 89<.61 -29 13 29 92<34 137<.25 35 -16 118<.46 -7 -37 136<.085 -25 32
112<.94 132<.1 9<3 107<520 82<.19 -12 27<1 35 -12 91<.027 86<.19 17 -20 127<1 86<.0017 144<.94 15 62<-.1 15 -18 50<11 7 -27 93<350 -33 12 15 50<46 8<.5 62<-.16 -16 25 -27 132<.99 86<.25 -41 12 21 121<.85 61<1 24 -20 56<6 138<.91 36 -16 -18
122<.51 14<2 128<.69 84<16 57<10 109<.2 -9 48 54<8.6 62<-.1 -15 37 -22 118<.62 10 -27 125<2 96<3 122<.0011 -32 37<1 45<1 11<-.18 -14 4 -35 -34 98<0 30 -5 -37 57<57 107<7800 -27 3 11 134<.73 1<26 107<280 22 -29 128<.69 -5 40 109<.99 -17 22
110<.98 65<830 62<-.13 120<2900 120<1900 1<150 -21 19 53<27 39 -19 120<17000 50<390 -25 24 10 8<.29 86<.091 120<17000 97<-.096 50<23 25 -19 25 -8 -2 123<.068 -23 53<130 53<-2 84<9 85<.29 -22 18 13 128<.99 -26 8 30 119<.5 -39 -1 53<-100 -11 50<95 42 -10
122<.51 58<.31 123<.086 122<.22 -22 18 123<.16 128<.69 43 0 52<-53 94<.024 27 2 43<1 131<.84 86<.13 6 94<.27 -33 1 94<.084 89<-.35 -36 18 108<.33 4 108<.64 -62 7 -40 134<.0024 15 -36 10<2 9<2 83<99 3 -46 13 75<210 83<330 89<-1.6 -14 38 -11 -15
135<.052 -31 122<.51 122<.28 130<8 94<.016 129<.95 95<.21 35 -8 -15 122<.051 -7 11 108<.5 -3 -32 91<.018 143<.43 -28 32 0<110 5 129<.92 123<.16 9 127<-110 4 -60 14 1<46 61<25 -37 23 40<-1.2 41<.87 -39 14 40<-.15 112<.011 -15 44 132<.99 126<-18 -33 23 27
76<.17 116<.11 -14 41<1.2 89<-1.6 -34 103<1 93<21 127<-7 26 141<.53 131<.26 13 -32 27 81<.95 98<-.14 141<.26 -20 18 98<.18 -23 2 13 -22 2<.22 95<.081 91<.038 145<.6 23 89<-.26 -30 8 51<15000 36 -8 105<.71 89<.41 0 -40 31 -15 118<.27 7 41<.74 -4 -35
113<6.2 88<-.22 -27 53<51 118<.23 124<.077 -26 10<2 128<.83 118<.12 36 -3 -11 48<.12 1 39 40<-.05 64<140 57<6 7<.075 -31 14 -3 57<16 66<30 -6 66<560 23 -14 118<.5 16 -19 109<.99 -39 11 40<-1 80<-1.3 23 -23 138<.88 44 -9 57<10 91<.023 -33 12 29
14<8 129<.49 28 45<1 135<.052 -29 50<46 10<2 -4 115<.013 -22 50<1 -15 58<.027 -1 14<2 41 -8 109<.99 124<.72 95<.16 53<-160 -23 46<1 25<1 56<12 23 -10 -23 -25 -17 52<-11 93<200 18 133<.92 -40 17 95<.16 55<6 -57 10 20 62<-.16 -14 31 -36 -25
76<.32 42<.25 130<4 92<52 122<.051 -21 25 -30 41<.53 134<.6 28 -12 85<.25 89<1.3 48<.66 -30 3 26 21 130<1 -16 130<12 89<-.35 126<-13 -9 21 93<36 98<.64 39 -8 112<.18 93<130 -18 14 18 93<24 -32 6 128<.83 85<.5 -7 43 89<.61 122<.8 -38 5 12
83<330 124<.046 -25 89<1.3 123<.16 128<.92 127<60 127<-130 -14 117<.8 47 -5 94<.16 -23 19 60<150 126<-80 14 -32 16 127<-2 83<45 124<.61 4 -22 60<130 19 56<2 49<.76 29 -11 91<.085 136<.61 108<.5 16 -22 22 137<.34 14 -41 94<.27 -30 125<2 -13 34 28 -28
15<1 131<.041 -29 65<1400 51<5600 58<.068 128<.88 54<4 107<1600 118<.42 22 -23 117<.8 45 -10 121<.36 8 55<9 -40 10 128<.93 -29 -3 84<93 6<.06 21 58<.43 17 -31 91<.18 24 141<.17 12 -33 145<.41 80<.4 -33 11 141<.71 24 -9 93<43 -40 7 84<56 -22 8
115<.051 8<.23 6 -34 1<750 15<1 108<.33 77<.5 110<.19 144<.26 -4 49 112<.32 84<13 16 -25 49<.018 -10 128<.38 -9 30 -13 110<.99 52<-46 93<200 145<.82 29 -14 109<.99 95<.0019 5 -43 22 119<.65 136<.92 -21 83<34 -35 11 117<.61 23 -6 25 84<44 -18 9 -22
110<.97 99<1 130<4 75<4 130<0 -23 39<-1.5 107<3000 -34 16 125<2 0 41 113<5.8 111<.086 93<260 48<.32 8 -30 26 -27 10 53<-320 -27 75<6 96<3 117<.41 105<.00055 83<240 86<.25 34 -6 -25 -18 39<-1.5 11 -22 16 18 56<2 13 -36 120<12000 33 75<76 -35 18
121<.052 -24 29<1 51<4500 120<15000 58<.43 120<12000 50<1 -21 89<-.43 50<65 51<40 24 72<.033 -18 11 -21 139<.4 23 112<.18 -18 20<1 62<-.16 -20 9 28 112<.18 11 -36 72<.94 36 112<.6 -25 15 34 94<.22 89<-.22 74<190 137<.28 -21 18 -32 69<16 -16 15 -34 -32
122<.51 120<13000 120<12000 141<.65 138<.21 -16 48<.84 86<.25 43<1 7 -18 104<.95 -30 133<.28 19 -15 -20 11<-.28 -19 22 72<.097 -59 13 51<4000 55<6 37 -11 120<18000 145<.72 31 -13 145<.47 -34 8 10<2 85<.056 13 55<4 -41 19 51<6400 83<330 37 -12 94<.14 18 -32
96<3 109<.99 126<-47 129<.49 24 54<17 145<.47 -26 109<.85 129<.71 7 -34 94<.16 22 -23 40<-.84 -18 32 10<1 129<.95 74<120 2 -21 -35 94<.13 25 109<.9 10 94<.31 -33 13 145<.82 107<2400 -9 28 -15 129<.68 127<60 32 -12 61<3 17 93<12 9 84<44 -35 11
110<.98 15<1 128<.69 98<-1.5 -29 39<-5.4 -20 123<.21 35 39<-.29 86<.13 41<.82 33 -20 -30 26 82<.028 97<.027 123<.38 132<.33 -24 16 101<1 18 -20 123<.73 101<1 132<.0045 -2 49 -10 -3 112<.32 -18 93<98 11 97<.027 97<-.032 97<-.082 17 -26 22 -28 39<2.2 -16 17 21
1<150 60<130 117<.096 109<.72 -4 -37 56<12 108<.55 41<.36 -11 42<-1.6 -17 130<1 -8 95<.4 22 -4 -9 109<.46 5 -32 56<5 130<2 0 -51 4 118<.39 82<.000041 -1 30 125<8.7 83<270 91<.21 101<1 57<44 22 -9 83<150 -33 19 59<.038 -32 18 48<.63 -35 4 -32
50<4 -18 81<.96 130<1 92<39 9 -38 53<51 120<12000 141<.68 108<.4 141<.33 108<.15 5 -33 89<-.89 26 127<-9 3 -26 108<.5 25 130<8 6 -26 11<-.35 -16 26 108<.63 108<.57 104<.9 -32 93<180 30 -12 82<.064 -68 12 10 21 120<28000 98<-.61 -18 1<290 11 36 -13
11<-.12 132<.1 132<.06 57<5 -20 3 20 133<.95 -25 17 135<.052 -24 48<.53 0<240 104<.95 39<-.55 -20 127<-110 -19 16 125<1.5 4 32 29 41<1.3 40<-.47 104<.052 127<1 27 -7 110<.45 81<.03 -14 20 -25 19 108<.54 137<.57 57<3 16 -27 24 108<.67 137<.37 13 -50 6
130<-2 -27 134<.75 88<-.22 -20 120<2300 140<.46 39<-2 -27 56<12 24 -19 79<-.13 -6 111<.023 -12 36 96<3 95<.57 130<8 91<.085 12 119<.8 130<2 119<.16 -20 23 -20 13 108<.54 89<0 16 108<.37 -31 17 56<10 -44 4 -27 92<220 125<2 24 -7 -17 98<.11 -3 -29
9<3 123<.086 74<170 129<.54 11 -28 10 123<.16 85<.19 107<3700 107<1600 -10 36 -20 31 80<1.2 76<.17 136<.042 -13 127<1 9 -14 136<.16 107<2400 31 -10 61<2 145<.32 -23 18 -44 23 145<.82 119<.65 123<.13 23 145<.32 72<.88 80<.48 -32 13 13 52<-6 19 -15 25 -25
11<-.23 8<.19 0 -22 29<1 144<.47 90<.00003 107<7800 -26 15 130<8 97<-.015 -7 59<.0041 40 -6 60<120 2 -34 120<2900 11<.055 91<.18 20 128<.38 17 -24 24 91<.37 120<4700 93<24 13 -23 39<2.2 133<.9 107<5600 20 -3 29 57<13 -37 111<.97 23 -20 20 76<.015 11 -39
135<.052 -30 123<.73 75<38 136<.0073 112<.1 10 -23 120<15000 72<.3 136<.12 11 53<-25 63<-.11 -9 24 123<.38 120<2900 -2 -35 48<.66 -17 21 49<.92 136<.83 -4 36 -17 36 108<.47 -44 4 79<.17 60<280 80<-.39 -28 97<.078 140<.99 108<.57 5 -34 20 -21 126<-11 -37 17 23
57<3 145<.25 1<93 -13 21 52<26 -31 8 130<0 -29 123<.16 8<.33 98<-1.1 -9 136<.0073 -9 40 123<.11 80<-.48 16 -27 23 31<1 130<2 39<1.7 29 -11 122<.22 61<1 21 -7 130<5 80<.087 133<.9 -51 2 1 105<.00055 -15 24 145<.11 -26 98<0 32 130<7 20 -13
50<1 129<.68 10 53<-210 7 -38 118<.23 85<.045 136<.028 -20 10 139<.5 33 1<170 -7 24 57<4 123<.67 -4 -35 127<-2 85<.071 93<88 145<.6 37 129<.76 129<.68 19 -30 22 58<.52 145<.44 -31 58<.27 87<5 35 -11 -19 34 -6 85<.33 129<.49 21 57<7 8 -28 17
129<.49 83<24 -8 33 60<360 60<250 127<-2 69<56 65<69 56<10 107<3400 77<.5 25 -18 -3 129<.62 13 89<-.53 7 -26 -15 94<.067 21 3 94<.27 48<.35 11 -25 145<.14 -13 20 6<.00055 84<230 127<27 32 -9 -17 -27 91<.3 83<220 129<.65 21 -15 62<.28 -41 9 29
14<2 79<-.13 87<5 120<6100 -28 5 15 51<4000 136<.0073 -18 79<-.047 129<.71 21 -12 13 85<.14 58<.52 129<.79 82<.0069 90<.12 18 -22 19 129<.91 -29 115<.61 -14 16 23 98<-.14 9 -34 120<5500 9<2 109<.51 15<1 4 -31 109<.72 28 -11 -41 129<.54 29 108<.54 5 -20
61<2 41<.82 120<2500 -2 25 120<4700 69<98 135<.58 -3 139<.79 -48 4 19 8 83<330 58<.068 93<260 59<.18 -9 85<.41 -36 13 12 80<.13 75<4 11 81<.93 -23 73<.025 23 74<120 10 -27 109<.9 96<10 42 104<.55 -30 25 124<.72 -31 4<.0017 20 -20 105<.00055 -43 7
11<-.23 -13 10<2 98<.49 31<1 121<.57 33<1 81<.12 95<.1 15 -17 84<44 -36 2 30 58<.043 64<100 -17 20 32<1 58<.4 -46 -3 14 98<-.61 -20 98<0 109<.86 38 -8 -1 17 118<.39 98<.18 30 -7 140<.13 19 140<.46 -21 146<.88 76<.091 58<.068 -9 28 -15 -18
83<330 130<0 104<.99 -35 15 53<130 81<.96 80<1.2 92<220 109<.51 41<.69 41<.45 -10 108<.24 47 3 40<-.32 109<.25 -7 -31 13 40<-1.4 -13 92<30 89<1.3 145<.16 16 -21 22 93<200 145<.14 -6 98<.49 129<.87 38 9 -6 -10 -26 27 11 40<-.84 -4 44 53<-14 15 -36
10<2 53<130 127<-66 -15 93<40 93<24 -4 -31 31<1 -2 22 40<-.84 -8 33 93<200 101<1 60<160 40<-.41 94<.076 7 -19 13 88<-.045 40<-1 -29 18 42<0 88<.04 20 -18 146<.22 3 34 126<-69 -31 132<.028 25 41<1.5 -30 20 92<30 53<-37 6 -45 40<-.05 15 -20
8<.23 28<1 121<.21 53<-64 -4 114<.038 -7 44 44<1 94<.076 81<.03 -11 20 108<.33 18 -8 -25 -28 115<.033 -30 86<.25 64<940 73<.02 120<810 -20 53<-100 -5 115<.79 30 121<.72 -18 16 85<.41 84<38 52<-76 8 -20 3 135<.58 30 -5 -21 39<-.0098 94<.076 4 -38 7
14<8 29<1 132<.1 117<.95 132<.06 74<280 117<.096 -13 133<.16 143<.71 26 -17 80<-.14 -6 97<.027 16 -3 31 79<.23 29 -11 57<10 -35 16 50<46 1<150 82<.052 14 -24 14<2 93<350 107<11000 38 -5 -14 -28 132<.99 79<.28 81<.99 60<150 -9 -50 -3 12 17 -26 -24
42<-1.6 -20 57<4 108<.35 48<.66 107<280 -14 105<.00055 27 -5 -14 108<.63 -23 3 98<-1.5 108<.4 -39 22 82<.028 108<.63 108<.54 89<-.68 -10 25 107<14000 107<6000 20 96<2 -52 -1 19 27 42<-.75 57<65 33 -17 69<56 89<1.3 89<.41 89<.058 60<390 -13 23 11 -25 23 9
6<.06 58<.43 64<3 132<.62 94<.2 95<.0019 3 -22 58<.011 -15 56<4 -15 143<.23 -8 124<.38 38 97<.078 17 -20 -36 143<.29 15<1 92<61 41 1 -15 95<.0085 73<.02 74<230 12 -17 -18 92<48 -12 121<.29 -12 95<.4 94<.35 60<460 36 -4 -2 -12 58<.82 22 -24 -25
28<1 139<.55 57<7 104<.99 104<.55 52<-26 34 -1 -18 52<-30 -14 44 94<.31 90<.95 104<.052 5 96<3 -34 2 83<24 -15 37 104<.052 -16 27 21<1 31<1 130<2 83<77 -20 18 130<5 83<120 -13 -39 57<6 -14 40<-.69 23 57<8 26 -13 94<.024 26 -7 23 -32
61<2 39<1.5 92<30 -7 128<.92 30 10 97<.0018 8 72<.94 -32 12 61<52 76<.17 42<.25 97<.0018 92<48 -4 -38 94<.016 19 55<4 98<.055 -33 6 15 31<1 145<.6 48<.72 57<3 -8 39<-2 -15 25 -12 -21 81<.051 -5 34 48<.3 2 -28 39<-.86 57<15 18 -21 26
115<.013 -24 37<1 129<.49 120<2300 -2 37 14<2 112<.32 9<3 125<8.7 54<6.1 109<.88 1 -25 -35 12 112<.1 63<-.54 -7 39 -8 146<.77 84<9 141<.86 145<.63 -8 24 -33 51<8800 29<1 62<-.22 -2 25 -16 -14 73<.041 115<.79 4 -28 10 84<56 -17 10 120<15000 -30 13
118<.39 50<1 -15 145<.25 86<.25 65<660 109<.41 4 44 0 50<15 22 -24 40<-.18 -3 21 76<.17 130<1 -28 129<.68 74<33 -2 88<-.11 -5 74<110 10 46 2<.0017 57<4 -16 50<46 53<-21 -3 36 52<-40 39<-.55 -11 107<8500 39 2 -20 -23 135<.19 12 109<.99 -35 8
1<210 89<1.3 53<-130 94<.31 108<.6 -29 7 137<.41 25 -12 121<.79 79<-.23 -17 43<1 98<-.61 -8 92<66 15 94<.024 19 -16 -18 137<.9 -16 12 22 126<-47 132<.1 97<-.073 -16 18 58<.52 -26 14 42<.9 41<.36 26 132<.1 15 121<.94 -38 13 92<26 -13 122<.071 -4 39
116<.077 -15 76<.25 8<.5 107<9500 105<.99 34<1 78<4 -7 16 39<-.29 32 60<220 93<24 51<1000 6 -42 5 65<600 33 -8 31 -3 31<1 98<.9 69<65 -20 4 19 88<.048 21 -7 128<.83 54<8.6 21 -17 39<.85 53<-130 7 78<9 -39 7 135<.85 57<44 33 -13 -18
129<.88 114<.95 101<1 75<19 76<.5 122<.051 129<.62 130<4 -10 27 -3 130<12 27 -5 -10 90<.85 -31 4 126<-36 -25 9 -27 133<.95 104<.9 108<.64 108<.33 40<-.52 -24 21 135<.93 -48 4 129<.97 15 -24 57<9 145<.14 15 101<1 -30 12 122<.95 19 -18 39<2.4 30 -15
123<.73 120<15000 135<.052 -25 80<-1.3 66<30 -8 41 120<4000 39<-1.2 98<0 52<-1 94<.24 -27 10 19 -27 55<6 21 -5 132<.1 0 133<.9 -29 8 25 132<.99 120<12000 137<.67 139<.45 12 94<.046 6 -34 98<.35 85<.25 31 -12 -14 132<.047 -6 95<.0085 -58 -5 2<.037 20 -17
130<-2 -27 0<160 98<-.61 108<.3 -27 80<.2 11 -22 108<.35 49<.044 42<0 0<19 -11 27 -25 94<.024 27 5 132<.016 78<6 -7 25 91<.095 94<.056 8 -15 -25 1<750 92<30 -17 51<1400 22 88<.095 132<.99 108<.45 130<5 -16 27 52<-19 -1 -28 17 23 98<0 13 -27
`;
