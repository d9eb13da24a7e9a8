// Written by scripts/extraction/fit.js. docs/extraction.md credits the data that it is fitted to.

/** Each `=weight` is followed by the words that have it. */
export const BOX_WORDS: string = `
=-4.4 footer
=-4.2 <footer
=-4 <aside
=-3.15 <nav
=-3.1 related
=-2.95 author
=-2.55 sidebar
=-2.4 sections
=-2.35 <figcaption
=-2.3 disclaimer
=-2.25 comment faqs
=-2.2 caption
=-2.1 dialog modal
=-2 region
=-1.9 <button comments mini table
=-1.85 <header form language
=-1.8 <form
=-1.75 <figure window
=-1.7 byline testimonials
=-1.65 bar bio cookie
=-1.6 collections
=-1.55 <a contentinfo
=-1.5 reviews textwidget
=-1.45 breadcrumb complementary excerpt latest mobile nav
=-1.4 alt depth image newsletter right
=-1.35 categories social
=-1.3 banner code footnote navigation notice
=-1.25 dropdown filter popular
=-1.2 model most new signup
=-1.15 articles closed cta header menu meta overlay tags thread vc widget
=-1.1 <h1 <small button legal lighter review share
=-1.05 <noscript bb copyright default head location
=-1 disclosure media mt print rating start undefined
=-0.95 <details <label alert clear headline info muted ot posts rem
=-0.9 gdpr gf ls news nw promo seo tag tb
=-0.85 ac archive email odd space subline tool
=-0.8 <fieldset actions bg breadcrumbs div gn individual low popup sources
=-0.75 btn feedback fg mod privacy recent sd sharing stars sw tabbed
=-0.7 as aside benefits consent ee figure frame hidden link pa popover primary pro thumbnail
=-0.65 <em contact empty fx gap gutters holder links option order other ov secondary shopify
shortcode single size skin up wm
=-0.6 attachment below bookmark brand cookies dm end expand first img inline is kv long love nowrap
options pages pointer quote sr subscribe subtext tw uw
=-0.55 <time about ajax close de fn hp jp legend ms non opt questions ra respond rz sdk similar
submenu title woocommerce
=-0.5 <section after cart clamp copy cursor fade filters flyout focus inset justify list optin pc
push py query results sports terms tip width
=-0.45 <main acc bef bottom carousel client contextual cs dark display entity extras faq fix ghost
in inside kq lightbox likes mode one opacity out ow prev reading sharedaddy small sp subscription
swiper teaser tertiary third toc uc vertical wg
=-0.4 <dd <font add box cell children co commentform component count ea example icons industry
justified light like login loop messages nd nocontent noscript oi onetrust panel resources
scrollable service soc ss star steps three tr trending vg video work xs youtube
=-0.35 <center account alignnone ap bl brands community contributor core custom dn dyn ellipsis
even figcaption fl fluid ga jetpack js kt lead left more multi not placement pp premium
presentation profile ps resource reverse rss screen sponsored spotlight stacked themes this
transform visual zone zx
=-0.3 <address <dialog asset attribution authors be between blue book bot boxes bullets config
conversion credits current dc desc document ek ep error float follow full gform grey gt guest hide
iw iy jy level line loading metadata pagination pe portal project published qh reset ru set show
side slick software split standard statement stats stretch su swatch td toolbar tools viewport wc
yt
=-0.25 <div ad affiliate attribute auto availability base bullet case catalog collapse colophon
colored colors company cont context cover currency dek ds dz er explore external fit flex foot
global groups half insights jm ko kommentar ku label ly mark megamenu msg normal paper plus qa raw
rd ro rubric selector sf sl store template test unit vz watch widgets
=-0.2 absolute address aligncenter artikel bbb bc bd before big bj browser caf card classic
clearfix cnt color contained control controls ctas delivery descr desk dx ex experts facet family
fm fp gd google gx has horizontal hq hu ignore interaction invisible job kj law learn logged modern
modules online only owl purchase rate robots rp rx scroller second shopping signature slide
stretched subheading summary surface tight time tl tt und uppercase vh vs warning wider widgettitle
=-0.15 <legend ab additional af ai al alignright alignwide anim animated answers attr attributes
back bfc bn bordered breaking bs bt bv cg channel check choice cm complete confirm container danger
day demo dfc disabled dw ed elevation equal expert extended facebook fallback flash font fz game
gravatars group grp ie important install jt ki le li local logout lp mainmenu mainnav mega min ml
mw network ng nl note nt orange outside pager panels partial picks pin portrait preferences prompt
ql question qv recommendation remote replies report research sb sel shape shariff shipping short
slate subheader subnav success target thumbnails timestamp tit topbar tx txt ug ui username utility
va valign views web wh xsmall yg zi
=-0.1 <code advertising am bh blk callout cde con counter dg down dt expanded faded fixed fullwidth
gw helper images infobox init it italic kontakt large less license masthead mc mix navi notify nr
offcanvas open own pd pink pop role rr scrolling self send settings skip states tab tagline tax
taxonomy ticker titles ub validation vf vote vv wa well wrap xb zt
=0.1 ace active all ask au ax balance blend blur bz ca chip click descriptor eh enterprise ev forms
history homepage justification lk mp my noreferrer override owner personal readmore reg relaxed
save sm snippet sticky subsection tap timeline tp us
=0.15 <article <b <pre accordion agency aligned amount anchor apply ar bq call center class cms
components constrained discount dk eb eea final four free gc genesis guide health intro linear
lines log mail mg nested nf nitro nx old or overflow pad pq prod progress purple rail rc react
response round scale slider solid stack standalone state stock temp testimonial tiles tips tweet
value vb wf where with
=0.2 an az board build bw cat cn columns cr cv da development dh di duration dv events examples
experience featured fff flat focusable ft functions fv ha have hero hf hy icon initial int key last
library logos master method na neutral none pre pros re se services spacing spec started
subheadline tabs tech text tooltip track uk utilities vq why xx yellow
=0.25 <h5 ag analytics best bo boxed btm calculator cats cj ck create embedded fc fe ff flag grow
hentry im index iq lg material mh minimal nutrition object ok on platform podcast pull pv python qs
section security semi spacer th transition ugc wrapper xxl zh
=0.3 <dt <ol <th acf at background date desktop disc dynamic es gp highlighted interactive kn lang
lists logo noopener ol padded pm populated pu ring sc sn special tabpanel the top tracking ud ue
visibility wpb
=0.35 aa admin ads blocks circle col comp comparison condensed df doc elementor ew general green
headers how jw ln max mid ny original pf product publish px qb quick regular result sans templates
ul update use weight
=0.4 <dl <tr action and api bk blockquote common fh fields grid height landing lazy md notranslate
photo pl pn portfolio sale tu user vi word xm
=0.45 app bf building calc com def entries hfeed hover kb kh ks listing nj post reference rel
relative responsive rich story striped theme to
=0.5 animation awards compare content cu details element elements ez fieldset indicator kg labels
layout maincontent medium message middle mj no package pg pj plp red row simple tg thumb type
variant white
=0.55 <strong centered editable editor enabled fr gradient hd mf outline pricing tablist
=0.6 <table aef cab cc feature fw listitem pub rs slides specs
=0.65 <blockquote <span <thead aj bp collapsible dd docs ec id lh markdown toggle viewer
=0.7 cdc cl data ef en fa fill gs hl ic inner numbers padding rank st words
=0.75 <h4 <summary border el feed hw picture player pt span zn
=0.8 <li <td body cb contents drawer kk step typography
=0.85 builder child collapsed fd gold heading mo mv pane root sec slot wysiwyg
=0.9 cli entry main rte selection shop ws
=0.95 mr read styles
=1 crawler edit html xl
=1.05 bold break clickable hub rt submission
=1.1 cards information mx style wp
=1.15 <h3 highlight nm
=1.25 paragraph
=1.3 phone recipe
=1.35 <p black wr
=1.4 <h2 features live
=1.5 tile
=1.6 prose
=1.65 identity name
=1.7 <tbody
`;

/** The same, for the words that a block starts with. */
export const TEXT_WORDS: string = `
=-1.6 our
=-1.45 |
=-1.4 sie
=-1.25 artikel
=-1.1 we ©
=-1.05 cookies
=-0.9 mehr news
=-0.85 0000 read
=-0.8 ea email table
=-0.75 best book
=-0.7 latest newsletter products related th this
=-0.65 comments order privacy share
=-0.6 ! articles find policy website
=-0.55 at auch blog com copyright get more pet please shipping stories your
=-0.5 aus product search subscribe um user workout you
=-0.45 account car card compare cost further loading only page rights sign site us
=-0.4 ... all available cart content diesem dieser experience here home information let mail on
personal pm receive reserved service view vs writer zum …
=-0.35 add article by cookie create facebook follow free getty insurance join log module offer or
payment purposes rating right scope stay subject terms topics under use wireless world
=-0.3 agree are average buy china explore feedback guide import insight jetzt life love mark plan
podcast purchase rate ready select starts thema via
=-0.25 advice alle auf commercial contact details discover editor episode functional hong image
images is looking media member model n nach noch nov now out panels partners photo plus provide
range review section showing sit size solar stock style tags through to tour turn type vertical
winning wired york »
=-0.2 ? accept advertising ago amazing areas break breaking broad button cameras choice closed
comment consent contains covered daily days dealer december delivered designed discuss editors en
english express fair formal founder goal government hide ideal improve inbox included joined links
looks market me miss mm mode next november of opinions orders over photos posts professionals
questions reply returns s sale science selection solid space st store styles takes technologies
text third today touch travel tutorials twitter ultra uns update updates users variety views wear
websites €
=-0.15 act added adjust adventure affiliate ag agreement associate bank batteries bed behind bei
bit board books born browser browsing certified choosing client club co collections complete
consider consumers context contributors correctly delivery depending depends design deutschland
develop dies disabled doesn earn eight einer elevate exercise fi finding flow for forums friendly
github glance golf got h heart index info invest ios issues items javascript l languages leave
licensed logo maker may means microsoft month must name names necessary never off organized ou
owned parties paul phones point pr practice price private provides quick reading reliable responses
root sam schon selected sell sent services shares she shoes shopping skip smaller society sponsored
stars string te team tim top tops tr trending tv u understand united university up van viewing
virginia want warm warning wish wishlist yes
=-0.1 across administration ads am android apr august british case categories central challenge
chat chicago coach comparing credits cross d disclosure docs durch editorial enable enter european
excellent exclusive false forum gear gibt health hier hire important individual interested
investment job keep können label linux llc menu mir new newsroom opportunity opt org otherwise
photography picks prefer qualified recommend recurring replies reporting rest reviewed rss rules
settings showcase similar south summer testing tips together topic unique unit unter uses vary
whatever win won
=0.1 accurate after aid allows api application ar arm assessment basic beauty beginners bereits ca
cable called career cases cash challenges coffee color compliance cons containers crafting critical
cutting dan demand des despite display documentation easier easily employees enterprise environment
ev event exp far favorite february figure foods framework france frequent fresh friends gives
graphics higher html ideas inches include increases infrastructure instance intuitive jahren
january journey lack limited machine meal methodology million movement music natural net north
numerous offers organizations paired pass production profit pull recording red region remain
require response restaurant run runs safe salesforce secure security sensor spend station steel
step strength strictly students surface three translation vehicle very viele visual vom werden
which während yellow
=0.15 : according air algorithms among art associated attention automate away balance bar begin
better block brain browse bu build building capture ce center ch chain change changing check
companies company consumer consumption controls creativity cycle designer desktop developed do
drink dry earlier education eine experienced expert feel fire fitness flexible focus following
forms foundation furniture future gold good hd healthcare high hiking history host house however hr
human hybrid id identity if increase industries installation integrations intelligent into isn
issue jahre large las leaders like lines maintenance makes managed mapping material materials men
mid mobile models monitoring motion much multiple needs notes often old online optional paper
payroll performance place planning plans plants platform play position post posted pre present
previously programs promise push put ratings react really reducing reference release requires
resume room seat seit selling server several since single sold special specific start state
strategic studio teams theft there those tip tool training two using v virtual ways weight wh white
windows wir worth wurde →
=0.2 00 active additional advanced agency analysis another applications approach apps b because
business businesses call campaign charge count custom cut editing electric fabric fine form ganz
generation gray had has hat instead internet iot kind level lot marketing miles most moving my need
object overall pieces portable potential power remote resource result scale school score sehr
series simple so states still such task them these thread tier trip ui usb version w water where
why without zero
=0.25 aber amount an and between blockchain blue capacity clean cloud course cpu crm da den
district edge end es function gaming haben i ich includes install instantly los march max mo
network pot python r report safety se self shows studies tasks tax then trump visit watch wave wie
writing
=0.3 0 aws black camera command control day dem does el f from iphone k la learning management
manufacturer memory o party platforms positive real socks video waste what z
=0.35 000 can der ein features fix general japan many number research silver some system tools year
=0.4 also analytics before built de even game gb have how one should support than time von vor
=0.45 automatic code every mesh monitor people que
=0.5 ai c für inch item p said und while
=0.55 as but core they x
=0.6 be data ist
=0.65 light technology the was will
=0.7 it that
=0.75 t
=0.95 die
`;

/** The first round, as `Forest` reads it. */
export const FIRST_TREES: string = `
38<-1.1 67<.00003 73<20 -280 9 75<.11 49<1.1 38<-1.6 -172 83<-.19 -140 62 92<.15 -231 49 57<-.17 -91 7<.29 172 -6 49<1.1 9<1 38<-.62 -37 75<-.33 -28 170 45<210 270 87 9<1 38<-.8 -214 95<1 11<-.16 -114 12 45<260 -186 84 67<.033 95<1 33 -148 75<-.15 21 189
37<-.54 67<.02 37<-.95 -243 103<.32 18 -153 40<.23 60<1 -165 -28 44<.56 92<-.13 -73 116 50<1 37 -165 50<1 40<-.029 10 44<.96 77<.65 79<310 240 55<290 171 -13 -37 51 37<.54 49<2.2 -157 66<-.27 -98 76<.26 80 -83 55<87 49<1.5 -113 49 44<.88 75<-.75 -63 192 -49
49<1.1 53<.059 68<.09 65<6 -85 47<0 78 -63 -152 84<-1.2 53<.49 -100 107 47<-300 16 68<.61 31<1 71<.5 214 54<.0061 -87 154 -2 4 65<1 17<1 -222 53<.073 -151 84<-.33 69<170 -143 73 53 47<2 49<3.1 53<.33 -177 66 -34 53<.034 68<.09 1 -139 84<-.4 -30 148
38<-.92 67<.033 38<-1.5 73<20 -209 -31 53<.059 -156 73<2 89<.25 -142 74 17 40<.23 38<-1.3 -184 -41 48<3 45<1 -67 82<10 172 -76 -141 53<.059 67<.011 38<-.35 -127 29 48<-1 45<1 -78 40<.11 14 137 -81 85<.71 96<1 43<.69 133 4 -29 40<-.32 -3 43<.82 202 93
37<-.95 38<-1.3 37<-3 -201 86<.02 0 -148 0<150 -137 43<.52 87 -90 52<5 10<87 37<1.2 104<.43 -1 -155 27 45<39 103<.5 146 37<.81 -59 109 -51 10<26 77<.9 52<99 43<.79 69 -59 174 -93 45<84 81<.6 192 -58 52<27 103<.54 88 104<.85 -115 48 77<.11 154 1
50<1 40<.65 38<-1.6 89<.4 -147 53 52<3 -84 71<.25 40<-.71 -18 97 -44 45<96 45<1 -39 1<.67 179 -36 89<.13 93<-.39 -48 133 -55 38<-.8 38<-1.3 -176 47<0 -147 45<1 -139 74<-.022 -72 50 53<.023 49<1.5 -156 86<.088 53 -72 39<.9 62<.82 34 -105 50<8 121 -23
38<-1.2 38<-1.8 97<1 -180 -24 103<.06 70<5 110 -102 76<.086 -150 52<7 -100 76<.96 -45 102 51<3 52<2 -47 88<440 104<.43 5 1<.67 169 -67 19 48<-1 38<-.35 76<.021 79<68 -65 75 15<1 52<4 -1 97 -86 1<.19 127 -38 104<.69 38<-.46 -71 72<.17 101 -90 -145
67<.033 17<1 30<1 92<.12 18<1 -163 -34 -18 85<.0059 -44 136 39<.9 95<1 72<.0026 89<.3 -42 87 -121 52<40 -154 1 53<.041 -42 51<10 100 -38 52<3 39<1.1 -77 43<.69 83 -64 45<57 39<.47 24 45<1 -35 159 53<.44 89<.077 56<11 114 -53 -61 52<19 -65 147
37<-.95 37<-3.6 -167 57<.045 -118 9<1 -75 48<-1 99 -61 37<.54 52<6 9<2 104<.43 -3 -126 67<.033 -80 42 57<-.27 -93 9<1 54<.017 -22 66 109 9<1 48<-3 84<-.33 -40 104<.15 -40 92<.025 135 54 104<.43 90 87<21 32 -118 87<31 5 52<4 74<-.11 -46 97 155
37<-.16 37<-3 69<270 -154 -26 66<-.21 -96 10<160 104<.78 61<15 -56 39 -85 45<45 40<-.32 -15 161 -1 44<.93 52<5 66<-.27 40<1.2 104<.69 16 -147 43 45<1 -47 99 45<96 10<50 1<.0013 109 93<0 107 -55 155 64<790 39<.9 93<-.023 101 -57 99 -51 52<6 -110 18
50<1 40<.65 40<-1.1 -88 75<-.33 -40 78<240 74 -70 45<96 44<.93 90<.57 74<-.42 -44 1<.67 148 -40 -65 -5 71<.25 74<-.16 -94 74 -112 40<-.32 -139 44<.84 45<1 44<.058 -137 30 81<.4 44<.28 69<96 48 159 95<1 33 69<27 80 -87 -97 103<.06 69<110 95 -74 -136
38<-1.3 38<-1.8 77<.015 -28 -158 103<.06 70<5 130 -60 64<1 -128 -41 53<.39 38<-.46 39<.9 93<0 -29 75<-1.5 56 -103 53<.023 -45 84<-.33 77<.000041 -109 54<.065 85 -79 85 62<.28 70<6 29<1 103<.5 75<.11 -16 107 -76 101 113 -25 70<170 39<.47 18 146 53<.44 -78 79
67<.011 103<.06 80<.077 17<1 -104 60 124 30<1 17<1 -138 75<-.33 -109 -19 48<-3 87 -67 48<-1 27<1 66<-.33 52<5 -28 62<1 71 -72 14<2 88<440 93<-.39 52 119 87<47 103<.34 64 -124 89 -29 -134 95<1 103<.52 90<.045 92 -18 -56 74<.057 -134 0<220 -82 50
50<1 53<.49 45<51 53<.059 56<3 53 -43 45<1 -54 113 89<.077 78<140 24<1 92 -69 53<.18 58 -103 56<2 7 -94 10<65 103<.54 77 -103 139 38<-1.3 79<5 53<.059 -87 45<1 -65 129 93<.81 -137 8 53<.073 95<1 10<18 -52 72<.0026 54 -68 -98 54<.00017 -20 85
40<.23 38<-1.6 89<.4 -140 70<4 48 -83 30<1 91<9 80<.41 56<2 67<.011 -65 27 -89 63<3 52 -81 64 98 67<.071 38<-1.8 -102 71<.5 43<.79 45<4 -59 91<9 15<1 83 -22 -52 78<190 -59 82 -105 45<84 45<1 -30 43<.75 125 0<150 -55 60 67<.99 -20 85
50<1 71<.25 79<10 46<2200 22 -70 11<.077 64<12 -14 78 92<.085 132 46<7000 92 -31 46<4100 67<.65 -20 83 -136 17<1 67<.011 82<14 -125 64 92<.031 46<1900 79<13 59 -55 -105 0<170 -12 108 11<-.16 -61 59<.62 81<.0025 56 46<410 0<30 -39 75 -66 46<410 17 -72
40<.11 102<470 93<-.39 -51 10<1 135 3 62<.82 56<2 44<.88 37 -69 80<.41 52<40 -91 5 25 -128 44<.72 84<-.33 56<6 102<10000 66<-.49 -9 106 -33 -51 44<.000047 39<1.4 -90 58 98<1 62<.28 47<-300 -29 111 40 -30 52<6 47<-12 -107 9 84<-.4 -68 102<14000 63 -34
67<.0031 17<1 73<20 70<5 -71 -133 93 46<1600 81<.098 14<2 77 -16 39<.94 -84 35 -70 48<-1 27<1 14<2 81<.6 46<8300 39<1.2 10<660 46<170 3 73 -77 67<.071 27 115 104<.99 -37 72 -83 -30 -111 104<.53 90<.045 15<1 110 -66 -44 55<220 -111 46<3200 91 -57
38<-1.6 88<7 53 104<.27 87<43 -60 77 -118 53<.44 45<1 75<.52 -111 29 11<-.16 82<5 7<.33 45<21 44 -49 -87 38 45<51 53<.023 2 56<11 63<2 120 24 21 83<-.13 -84 56<2 53<.33 70 -40 89<.027 38<-.35 -10 113 86<.35 -65 56<37 -45 116 7<.42 126 20
38<-1.8 86<.035 29 -126 45<1 45<-150 19 -108 48<-1 57<-.33 39<1.4 -73 45<84 91 -56 45<110 14<2 87<230 86 103<.67 103<.52 49 -135 46 -17 103<.54 79<24 -10 85 103<.69 104<.99 -112 25 68 103<.06 87<52 123 -55 104<.69 38<-.62 -56 39<.4 -78 69 50<1 1 -140
37<-1.4 37<-4.9 -130 95<1 78<32 -59 75<-1.5 137 66<.13 -34 81 -101 53<.073 66<-.03 104<.69 1 -66 62<.28 38<-.3 20 97 -26 55<410 75<-.4 104<.86 -71 96 37<-.95 -35 84<-1.2 -49 66<-.27 48 106 17<1 104<.27 -74 8<3 -36 131 53<.49 61<27 66<.58 82 -77 -153 56
40<.23 104<.43 80<.28 100<.9 88<14 26 75<.52 -82 61 70 81 44<.93 44<.027 8<2 -112 27 -20 -112 75<-.15 51<2 87<34 -51 106 60<1 -52 90<.13 67 -82 77<.11 44<.93 55<410 87<38 13 107 75<1 47<-120 -76 84 -141 -19 44<.78 69<140 92<.003 52 -49 96 -89
40<.44 102<470 70<12 20<1 10<9 147 4 -50 -67 56<2 67<.011 -40 52<2 -21 77 11<.077 -92 84<.035 -56 21 52<5 102<2100 10<140 -11 87 -45 56<22 102<10000 93<-1.6 -56 87<38 93<0 77 -31 96<1 120 103<.52 66 -105 40<1.5 75 100<.99 17 103<.61 -166 -1 -22
37<-4.2 64<1 -129 -32 9<2 52<3 -75 55<110 37<1.5 56<1 78<19 -18 89 102<470 10<9 121 -45 76<.000057 39<1.5 -88 41 52<24 -30 55 84 51<9 39<.15 42 52<24 -142 -13 78 48<-1 88<210 96<1 52<7 45 55<52 -10 128 52<10 49 -101 75<.52 -36 75 -26
66<-.21 56<6 74<-.075 -33 14 30<1 89<.4 -79 10 25 14<2 68<.4 99<.052 56<13 94 48<-11 54 74<.19 -78 47 64<790 51<11 11<-.2 -28 81<.6 100<.96 73 89<.3 79<9 48<-57 -105 36 32<1 -7 88 -58 -40 -26 -34 70<5 26 96<1 -95 41 79<110 -62 24
38<-1.8 68<.024 104<.59 61 -49 -116 45<1 43<.22 -109 26 43<.52 39<1.2 103<.5 90<.2 49<4.6 49<4 49 -68 103 -15 55<520 50<3 44 -55 -102 69 103<.27 46 68<.12 74<-.16 -73 71<.068 10<160 45<29 -94 11 104<.47 39<.58 92 50<3 -120 7 64 45<120 3 -101 -85
8<1 93<-.39 -85 62<.28 46<4700 94<1 46<49 -14 55 -58 -51 49<13 -81 57 43<.65 32<1 94<1 46<170 61 64<93 -42 78<210 57 -41 42<1 -123 51 46<0 -46 104<.47 78<210 49 -103 48<-110 18<1 75 -64 93<.25 113 9 74<-.11 70<3 9 -114 71<.15 18 -54
39<.47 86<.013 49 42<1 56<2 48<-21 50 -75 -87 31 48<-3 61<53 102<1500 47 54<.00017 -32 10<13 41<1 -49 51 46 102<24000 40<.65 65<300 59 -56 10<65 8 96<1 82<10 111 -37 -22 -31 95<1 96<1 39<.65 106 17<1 -51 47<-9 70 -39 -69 48<-1 30 -71
44<.99 44<.000047 39<1.2 -74 47 52<3 95<1 15<1 72<.0026 61 -54 -82 0<170 49<1.8 -128 13 44<.45 69 -80 96<1 0<680 98<1 83<-.11 -13 49<1.5 76<.53 52<11 39<.65 39 92<.12 -99 26 83<.045 85 -18 86<.088 76 13 74 -54 -45 52<11 38 -74 73<10 -96 48
57<-.39 -84 45<1 43<.28 -108 86<.75 39 -68 43<.52 9<2 86<.35 55<110 39<.65 86<.066 25 -82 37 -59 75 84<-1.2 -29 84<.58 45<73 113 21 74<.12 54 -56 84<-.4 45<18 63 49<2.6 45<150 -109 -15 -9 74<-.092 88<21 44 -63 43<.82 82<2 19 74 45<370 -37 52
84<-1.2 47<-7 -97 43<.55 -48 72 20<1 52<2 47<-2 -75 10<160 -39 65 43<.52 81<.25 94<1 102<10000 15<1 0<13 -6 90 -5 52<13 -38 39 51<2 54 -83 -31 102<3800 50<11 33 -61 89<.13 84<-.33 -70 61<11 -38 50<2 60 -15 90<.13 -31 -128 58<40 -111 19
83<-.11 103<.46 75<-.62 -73 8 76<.99 -101 21 15<1 103<.34 70<5 81<.4 43<.82 100 2 -24 76<.048 -58 51<4 40<1.5 -56 67 114 1<.19 77<.13 40<.23 -31 51<2 47<-85 -25 95 40<1.5 56<11 65 -21 49<1.8 -51 38 69<230 -73 52 73<7 -83 37 7<.017 22 -67
9<2 94<1 41<1 70<18 74<.045 17<1 47<-300 42 77<.11 0 -89 69<230 8 -74 98<1 25 -58 8<4 -84 25 61<79 47<9 -15 66 87 -132 64<140 47<-12 77<.028 14 82<2 -77 13 99<.99 -4 58 7<.5 92<-.16 -23 70<170 82<3 68 9 77<.04 -68 46 -32
53<.44 103<.3 93<-.65 -63 45<-26 -77 44<.99 51<12 63 -1 -42 86<.077 103<.54 102<6200 86<.027 -46 36 102<14000 112 -21 76<.53 47<-53 102<11000 -49 56 -90 31 50<4 99<.55 53<.034 -41 67 53<.15 102<4400 -75 8 -121 103<.34 4 -100 93<.25 44<.88 57<-.39 -15 107 -6 -51
38<-1.9 77<.021 75<-.2 -38 90 -100 57<-.22 102<1000 43 39<1.1 -74 55<410 17 -84 9<2 55<130 39<.47 -30 96<1 43<.072 -59 98<1 71<.068 74<-.32 -46 72 -6 -47 43<.25 47 -61 39<.15 45 -72 93<.37 43<.55 81 71<.15 69<63 -23 93<-.39 75<-.15 -85 66 67 -67 -38
15<1 57<-.22 39<1.2 88<110 -84 -3 44<.56 47 -35 38<-2.3 76<.0053 -94 16 9<2 94<1 20<1 29<1 38<-1.7 93 58<35 25<1 25 -61 41<1 88<250 -69 29 32 56 -66 -74 88<210 44<.84 38<-.25 42 104 64<140 -39 37 39<1.5 32 38<0 -6 -111 38<-.3 -65 22
37<-4.9 67<.05 -106 22 57<-.27 37<1 10<3 57<-.39 -43 74 -83 18 14<2 5<.016 11<-.42 -42 61<10 75<-1 71 78<25 23 -54 93<0 93<-.39 39<.58 91 -7 91 52<13 11<.077 37<-.54 32 78<85 0 -74 32 52<54 74 83<.084 32 -66 -72 37<1.3 -49 52<13 -41 79
38<-2.1 -68 103<.3 93<-1.6 -93 48<-130 30<1 -56 57 50<9 88<150 51<10 89 10<9 68 -49 83<.0038 49 -46 -28 86<.1 103<.54 53<.073 1 83<.012 123 17 103<.61 91<3 -78 24 71<.042 75<-.067 -4 64 -40 79<42 51<2 79<11 -93 82 76<.53 -43 -155 11<0 -47 33
94<1 45<1 -54 45<45 9<2 103<.55 30 -53 93<.37 53<.023 6 73<3 105 -4 61<18 -67 35 55<360 90<.0019 93<-.3 85<.47 103<.54 103<.32 -55 55 -80 55 71<.068 59 85<.1 54 -62 61<46 73<4 89<.4 -76 28 -2 15 85<.1 47 -104 9<2 -108 55<130 -79 38
37<-4.9 -80 102<3800 15<1 11<-.16 -10 93<-1.6 -54 48<-200 -42 53 37<-.16 -67 25 61<12 -46 44<.93 37<2.3 44<.027 -38 102<24000 86<.0065 69<140 27 -65 102<4100 -36 74<.19 48<9 38<-.62 96 68<.09 38<-.46 -21 73 -34 -14 -4 86<.027 48 -75 69<42 48 68<.074 -92 37 -42
86<.088 52<24 103<.54 90<.57 41 -60 102<6000 34 103<.61 102<14000 47<52 -132 19 40 -10 92<.085 93<-1 -31 93 5 103<.27 48<-160 -52 102<2500 82<6 6<.13 47<-15 -63 18 65 85 110 48<-3 80<.33 93<.37 78<47 90<.0019 28 -92 40<.65 -40 59 68<.26 -117 33 46 -71
45<1 64<12 45<-150 12 -104 7 57<-.22 45<34 103<.24 82 53<.33 -46 48 -56 72<.17 47<35 102<24000 48<-1 83<.12 71<.5 83<-.16 -29 58 61<15 70 -75 -10 49<2.6 0<250 -77 12 102<1300 -34 29<1 52<4 4 134 -8 87<130 0 -114 98<1 84 -29 49<13 -61 55
53<.44 99<.052 0<170 39<.4 -47 32<1 75<.2 51<14 52<3 0 92 -14 -19 -33 48<-11 85 85<.47 -43 38 0<130 85<.000025 79<5 26 75<1 -76 30 52<3 -30 92<.003 48 29<1 39<.52 26 39<1.1 -88 4 75<.45 15<1 74 -36 -37 -36 8<3 85<.71 47 -62 64
46<3200 45<1 43<.28 -83 21 43<.88 46<49 35<1 104<.23 -12 51<6 28 123 -54 90<.38 9<1 0<51 75<-.26 43<.41 37 -57 52 92<-.047 22 -56 45<39 0<150 17 98 51<4 -39 50<4 83 -5 -42 -56 1<.19 92<-.13 -81 57<-.33 -65 104<.43 45<150 -6 88 -7 -74
44<.99 45<4 62<.0029 53<.087 -18 76 -82 72<.38 46<410 45<150 91<1 -51 77<.04 66<-.093 -44 104<.47 -33 81 88<160 92 78<47 -53 60 -32 96<1 104<.36 55<410 52 -51 30<1 62<.82 67<.99 -7 64 104<.69 13 -76 62 44<.17 46 -67 91<6 -78 51 73<4 -88 22
59<.62 75<-.4 90<.045 9 104<.95 54<1 -72 30 29 0<680 89<.086 44<.96 9<1 47<-33 53 -8 76 -38 92<.003 54<.00017 75<.45 -21 59 67 88<160 57<-.39 -59 17 104<.9 8 -122 -54 102<470 89<.097 -60 90 104<.98 88<21 18<1 92<.025 104<.69 111 -20 -32 -60 -69 21
37<-4.2 40<.9 -72 29 103<.54 87<160 18<1 89<.4 73<20 64<55 -33 87<34 -46 24 58 77<.000041 -55 76 87<89 96<1 89<.4 74<-.2 -24 101 3 -36 10<50 -100 28 97 76<.78 102<11000 52<24 -83 25 89<.13 87<130 103<.67 100 -23 -26 -56 71<.068 34 54<.023 13 -91
53<.44 41<1 75<.11 54<.023 90<.012 46<550 65 -13 31<1 29<1 51<2 99<.97 70 -46 47<35 47<-100 9 -99 10<140 -44 66 18 77 -47 104<.86 76<.000057 -24 54<.00017 77<.13 38 -50 82 -28 48<-3 57 104<.59 53 -80 0<100 87<52 54 -100 75<1 47<-200 -37 84 -72
52<3 43<.58 104<.78 78<150 39 -52 10<160 -68 76<.96 -27 81 104<.43 2 -87 93<-1.6 103<.39 -97 20 84<1.1 14<2 103<.36 79<89 37<-4.9 -39 64 84<.34 8 -87 78<210 9<2 56<1 38 -32 52<54 104<.47 0 43<.82 88 -2 -25 37<.17 -97 37<1.9 39 -56 -23 75
56<3 94<1 81<.18 73<3 16 43<.85 68 -11 46<170 32 69<140 -74 30 -51 8<3 102<470 80<.11 51<8 48 -56 69 10<13 73<20 -69 10 102<6900 81<.012 102<2500 -15 94<1 70 -23 47<-85 38 -61 53<.059 -1 -72 43<.45 53<.073 -5 65 55<410 4 103<.61 -102 12
66<.13 103<.5 45<1 -57 93<0 88<160 81<.4 38<-2.6 -35 58 -43 -34 69<54 81<.0025 44 79<110 -49 43 69<220 61<64 -82 3 31 103<.61 -63 103<.69 0<150 -9 68 -50 92<-.0041 88<58 4 65 29<1 88<94 103<.39 -25 49<2.6 8 89 79<9 -87 92<.085 31 -45 30
94<1 96<1 86<.088 72<.0026 1<.19 93<.25 52<10 19 70 79<68 34 -95 -23 -29 51<5 40<1 1<.67 -70 22 79<210 23 -60 73<20 79<14 93<.52 8<1 93<-.49 -62 26 80<.28 71 -13 -48 -40 72 80<.5 52<5 1 -68 50 51<2 7<.29 64 -49 39<1.2 -107 -1
56<3 91<3 99<.55 103<.34 104<.27 -15 86 55<220 -28 80<.28 88 -51 104<.27 54 52<15 -36 12 51<13 39<1.5 103 -2 -32 75<.11 104<.96 89<.4 92<.15 -56 51<3 -88 55 39<.75 75 -42 89<.17 -16 56 55<360 55<87 75<.2 51 39<1.4 102<470 53 -66 31 52 -77
37<-4.9 40<.9 -78 50 39<.74 104<.69 52<13 10<350 14<2 113 15 -16 81<.0025 37 50<5 -96 21 50<1 24 40<-.029 -76 52<9 -39 48 37<-.95 57<.045 -77 50<1 57 44<.058 40 -64 52<11 14<2 72<.0026 4 -61 -64 1<.0013 64<1200 57 -25 67<.05 46 10<270 -135 18
53<.39 56<9 86<.077 69<230 54<.18 39 -31 43<.75 78<190 23 43<.16 15 102<10000 -2 -119 28 43<.45 80<.045 90<.059 -51 23 35 88<210 88<120 80<.14 4 -55 27 -78 56<98 -37 80<.093 -48 63 5<.016 102<11000 1<.19 78<300 98 -17 80<.0017 52 -48 56<3 31 -43 -96
41<1 7<.42 84<-1.5 99<.99 -85 20 45<73 53<.33 99<.97 46<3200 55 -19 76<.98 52<10 55<61 10 -75 10 28 70<33 80 -4 53<.18 48<-41 -29 33 68<.047 54<.023 83<.056 43 -49 -98 18 94<1 53<.15 89<.4 -34 27 40<1.5 44 -35 -90 48<-1 50 95<1 27 -59
11<0 94<1 103<.5 5 75<.52 56<7 3 -50 -84 -84 11<.47 38<-.35 64<240 103<.06 45<84 68 -25 53<.33 84<-.4 -47 58<28 45<-150 48 -31 51<8 45 -22 50 64<1200 100<.9 66 -4 -40 1<.0013 72<.0026 75<-.33 -34 55<410 89 -6 -24 38<-.071 26 -62 81<.012 -55 25
7<.22 45<45 6<.027 77<.000041 -4 45<-26 -23 67 58<40 20 -55 51<4 79<48 -79 77<.11 48 -35 54<.00017 -5 47 77<.021 89<.067 50<8 62 -17 -3 95<1 51<8 38<-.25 58<11 -14 77<.04 -15 56 -37 89<.2 -60 86<.2 -31 41 46<3700 50<1 64<190 52 -24 -48 -80
12<.091 53<.49 57<-.39 92<-.0041 -11 -77 68<1 86<.088 38<-.18 92<.15 6<.0033 -23 13 40<1.2 68 -34 49 40<-.89 28 87<140 40<1.9 68<.017 87<21 51 51<2 51<1 -49 74 -44 -56 37 60 87<31 -17 95<1 113 -14 5<.016 10<26 -17 88<210 91 86<.049 -59 39 -71 45
15<1 49<13 51<12 104<.69 38<-.69 99<.99 99<.55 57<.1 8 99 -45 95 69<180 80<.28 36 -30 -54 62<1 53<.059 88<64 -51 6 92<.003 53 88<160 3<.0017 64<1 -28 70<57 78 -14 -51 43<.19 46 -57 80<.33 -80 5 -52 57<-.39 -34 93<-.49 -9 98 0<30 -3 -77
94<1 14<2 65<800 79<16 79<9 93<-.023 88<31 79<7 62 -12 -12 99<.052 77<.077 79 -14 -51 60 44<.62 10<65 45<29 -40 11 77<.13 54 0 104<.99 104<.23 33 -47 57<-.11 -37 54 45<25 24 77<.034 -88 4 79<42 -36 11<-.12 -29 49 88<120 75<.35 -81 14 32
71<.25 98<1 68<.024 48<-110 64<93 20 -71 38<-1.1 48<-17 53 -36 86<.0065 39<.58 84 88<16 25 -65 93<.37 78<300 77 86<.057 45 -67 2 68<.039 92<-.078 41 -71 10<270 95<1 87<38 -13 41 103<.3 21 62<.28 -12 -87 48 -42 78<100 47<-2 -27 33 75<-.75 12 -102
87<230 57<.39 10<270 84<1.1 20<1 87<62 10<3 47<-53 -14 51 48<58 12<.091 37<1.3 -23 14 40 41 80<.033 76<.086 74<-.048 -64 4 87<74 -35 47 86<.013 44 48<-130 20 -56 -61 49 84<.44 46<1200 83 84<-.4 51<6 -56 24 87<47 -25 52 87<110 -65 37 -43 -55
15<1 49<13 103<.54 87<160 72<.38 87<62 92<.069 80<.093 6 55 86<.15 28 80<.28 -80 20 64<55 -45 55<130 39 10<50 -90 87<100 -39 47 -44 88 103<.61 49<4 -52 38 77<.028 86<.000041 -52 62 46<4100 14 103<.64 41 -59 87<110 69 -26 55<35 -10 86<.088 -2 -100
44<.99 45<-26 -50 49<13 91<3 66<-.21 82<3 44<.058 4 -46 65<950 92<-.13 -22 61 -76 74<.14 53<.0086 -21 73<3 92<-.025 73 82<4 91<2 46<7 -21 64 -14 -29 85<.71 -36 27 -19 56<2 79 74<.034 102<1500 -22 61 -35 56<3 6 80 46<280 47 73<4 -87 2
94<1 101<.083 84<1.1 43<.31 49<4 89<.17 43<.099 -37 32 78<190 89 -27 -16 89<.4 102<1500 -38 49<1.8 102<2100 50 84<-.33 -60 89<.019 30 -27 43<.55 79<8 -52 24 77<.2 65 -16 78<60 69 54<.0061 -62 35 55 19<1 -87 43<.62 53 -49 10<160 -75 37<-.16 -41 55
37<1 88<21 90<.2 22<1 29 -43 73<4 -53 40 88<250 82<6 66<.49 73<20 -50 26 78<210 22 -46 13 47<-150 86<.35 -61 50 40 37<2.3 73<5 102<6900 64 69<48 -35 35 37<1.3 28 -49 69<42 55 93<-.2 52 102<15000 48<-17 80<.0092 -138 -3 54<.023 37 -56 32
104<.43 75<.45 103<.5 86<.88 15<1 38<-.25 52 -36 -20 -50 83<.071 -71 9 78<210 87 -24 38<-2.3 -62 83<.12 89<.067 51<7 75<-.067 2 78<240 68 -28 99<.55 57 91<2 -84 7 6<.01 43<.19 78<100 45 -34 -33 75<.2 39 -25 70<18 104<.59 -44 12 103<.67 -109 10
81<.6 47<280 57<-.39 104<.69 11<.053 49 -43 9<1 -87 1 84<1.1 38<-.92 48<3 0<450 44 -23 81<.067 -41 69<72 73 -35 57<.2 102<10000 47<-28 39 58<160 32<1 8 -40 48 47<35 86<.041 43<.88 -84 22 47<-100 -45 42 40 38<-.35 70<3 5 -78 14 63 -53 -49
71<.15 74<-.06 -14 85<.000025 80<.17 -41 32 29<1 55<240 47<-28 25 47<35 93<-.65 28 51<3 -6 -73 18 63<1 104<.47 50<3 -76 41 104<.91 63 74<.025 50 -27 68 75<-.4 -13 66 48<-67 104<.94 -8 73 75<-.15 50<1 31 93<.25 75<-1.5 19 -66 34 55<12 21 -79
103<.24 37<-1.4 89<.22 53<.011 15 -85 58 103<.13 74<.057 -23 43 48<-67 -10 75 86<.088 53<.1 57<0 76<.53 50<5 -75 8 15 71<.0029 74<.0055 -21 50 -46 96<1 53<.79 47 -33 -53 43<.55 0<150 50<6 -2 -54 71<.0029 -9 56 104<.99 104<.27 9 58<46 -102 -29 27
84<-.4 40<-.32 104<.69 52 -20 82<5 -40 82<10 53 -30 1<.0013 87<230 38<-.18 79<160 88<31 75<.2 89<.00086 70 8 83<.02 29 -57 87<67 90<.2 87<15 -27 51 -58 -41 75<-.88 -19 70 88<210 73 -6 -48 38<-.18 90<.2 11<-.16 89<.4 -56 33 11 57 0<320 -112 7
12<.091 13<1 93<-1.6 102<7500 -71 30 72<.0026 92<-.01 82<5 100<.96 88<21 54<.00017 -16 88<7 -29 63 88<58 -66 102<2500 11<.025 -69 18 39 93<-.49 -22 62 47<-150 -31 77 93<-1 46 2<.0011 82<4 93<.37 5 -53 -42 50 48<150 60<1 -46 60<3 50 -32 60 51 32
84<-1.2 104<.59 85<.71 92<-.11 -27 63 -34 -60 99<.052 104<.99 104<.9 104<.36 -3 75<-.4 39<.9 57 -77 79<89 78 -12 95<1 15 -68 70 17<1 80<.11 -96 16 38<-1.5 85<.000025 -35 81<.0025 79 -4 39<.94 66<.13 7 29<1 -58 6 84<.44 21 95<1 -58 62<.28 65 -46
41<1 7<.33 71<.5 89<.33 11<.21 47<9 87<110 78<180 3 -76 55<290 87<130 35 -35 62 55<87 -4 65 -23 43<.31 -13 87<62 15<1 106 -4 45<84 50 -52 -39 94<1 11<-.029 -35 78<47 71<.5 -26 39 71<.25 48<-11 66 2 -42 -77 93<-.49 -49 7<.62 1 60
66<-.33 51<4 58<53 99<.99 -106 -6 -3 -3 57<-.27 43<.58 4 -59 15<1 70<57 104<.92 75<-.4 65<190 93<-.8 -33 75<-.75 73 -7 104<.74 -65 33 43<.79 96<1 98<1 65<1 43<.35 -20 49 79 -27 4 -10 39<1.5 79<48 -5 53 93<0 41 -66 104<.97 -50 17 -19
10<270 70<33 79<42 56<9 38<-.92 60<3 79<7 -9 37<-.16 73 -11 -26 38<-.3 53<.33 -29 31 53<.44 36 -42 88<58 37<2.6 33<1 -52 27 18 53<.023 -38 37<.17 56<67 -38 38 66 37<-.95 -26 34 61<64 75<.45 38<-.92 3 -103 2 56<3 37 -37 61<290 29 -18
83<.1 83<-.11 91<4 85<.99 -45 92<-.047 35 -37 36 10<240 55<130 81<.4 92<-.01 86<.13 83<-.056 37 -29 52 48<-110 -39 48<-35 44 -9 -35 86<.11 83<.045 24 -39 -52 99<.98 65 95<1 -27 42 92<.15 48<-67 -57 92<.1 66<.49 -24 38 -40 102<14000 102<5200 22 -47 49
47<21 38<-2.3 -69 89<.019 47<-4 32 -27 89<.044 70<3 26 -52 102<1500 38<-1.1 70<10 74 -20 58<28 80<.5 -48 38 45 53<.33 92<-.055 53<.12 92<-.11 -12 59 -41 67<.05 -9 67<.9 -66 8 43<.65 38<-1.3 -26 61 -15 58<5 -37 47<280 69<36 89<.067 -48 29 51 -33
72<.0026 56<11 58<9 37 87<31 87<21 14 -41 61<10 -23 59<.62 26 54<.0061 -44 20 52<73 58<14 -47 57<-.33 -49 63<1 104<.96 54<.18 87<31 61 75<.15 -21 37 -50 61 -43 85<.0059 -20 60 104<.43 103<.32 103<.029 -27 84 -42 65<24 103<.06 22 103<.65 -85 14 -3
`;

/** The second round. */
export const SECOND_TREES: string = `
128<.34 128<.08 -136 118<.62 118<.017 -83 88<64 136<.34 -66 13 0 87 118<.2 118<.0097 56<1 16 135<.28 -1 -85 119<.85 56<8 125<13 54 -24 57<-.045 -56 19 93 119<.68 45<45 96 93<-.49 -58 78<210 72<.17 69 -20 -35 31<1 7<1 137<.91 129 88<440 73 -28 30 -13
128<.23 128<.08 -127 118<.052 -75 68<.4 135<.86 -59 28 46 40<-.029 118<.017 135<.28 -4 -91 57<-.33 -61 38<-.46 70<5 78<240 34 -38 -33 54 128<.53 39<1.1 18<1 -43 16 121<-69 -5 135<.28 -8 91 124<.8 84<-.4 56<11 39 -49 78<14 -9 40<.23 22 91 118<.0058 -9 120
105<.47 117<.12 -119 52<99 10<3 105<.19 -40 18 31<1 117<.63 -58 16 20 42 117<.84 71<.25 39<.9 130<.65 125<5 -45 5 55<410 119<.68 -8 54 -37 125<8 130<.46 0 75 93<-.39 -30 39 76<.53 -49 19 105<.94 55<520 68<.4 87 -1 9 81<.6 135<.037 8 118 -2
117<.34 117<.12 -112 45<-150 28 104<.15 3 86<.49 116<730 7 -68 -17 117<.84 57<-.22 45<18 22 136<.53 -59 3 128<.53 43<.52 30 116<13000 116<5200 139<.97 26 -37 -61 32 14<3 86<.057 116<12000 39 -15 62 -24 1<.67 137<.94 45<260 81<.6 109 13 89<.13 65 -35 27 -16
109<.38 130<.12 -108 120<1.1 0<86 135<.15 -6 -70 67<.071 3 114<.98 82 -19 123<.34 140<.19 -43 17 -81 9<1 130<.88 52<3 -52 92<.055 130<.46 -19 36 135<.086 16 -47 52<3 -27 77 130<.65 69<270 72<.17 56 -20 140<.11 38 -68 67<.033 134<.78 -5 67 141<.91 105 30
128<.23 128<.08 -104 52<30 102<11000 -59 3 89<.2 -42 52 113<3.9 32<1 38<-1.3 140<.28 -85 1 9<1 83<.026 4 -38 39 125<1 -29 125<8 9<2 8 69 102<2300 48 -21 9<1 128<.9 38<-.46 52<5 -53 83<.071 41 -28 46 74 85<.47 47 88<440 101 89<.25 57 -36
117<.63 117<.071 -101 117<.34 52<30 45<370 -61 10 99<.052 135<.086 -22 45 -44 52<150 48<3 57<.1 1<1 -27 24 33 45<210 -67 15 62 117<.9 45<45 67 56<5 71<.33 47<-4 78<19 -5 73 6 -16 52<24 -31 93<-.65 -33 55 1<.67 45<370 96 71<.068 39 -42 -20
126<.57 126<.092 -97 126<.29 86<.35 -63 120<20 -33 59 57<-.045 118<.62 -53 37 118<.031 -25 140<.36 120<4.2 -24 47 57 40<-.029 118<.052 -57 99<.99 102<6900 61 -27 -27 126<.84 45<45 118<.017 -6 70 89<.019 44 110<.85 49<2 39 -28 136<.62 -70 27 125<8 114<.98 93 -11 36
105<.47 105<.12 105<.04 -96 87<200 123<.16 -1 -75 12 123<.16 78<95 56 -26 87<19 13 104<.43 49<4.6 104<.23 -31 49 123<.34 15 -51 -52 105<.9 71<.5 40<.23 68<.26 -5 41 105<.63 95<1 32 -21 129<.77 51<13 62 -2 10 123<.89 24 -41 40<-.32 -4 135<.037 -1 90
106<.19 112<.16 106<.032 -93 -62 10<160 40<1 84<.44 -59 7 12 44<.67 67 -19 40<.11 40<-1.1 -59 52<27 48<-49 20 -20 44 85<.47 84<-.27 57<.045 -38 17 130<.46 52<24 -42 36 98<1 50 -29 53<.014 112<.57 -39 31 137<.88 1<.67 84<-1.2 19 88 4 90<.029 62 1
105<.32 117<.071 -89 86<.35 -51 120<10 112<.16 -61 92<-.025 33 -23 74<-.048 -20 67 105<.9 57<-.33 37<.17 -60 23 0<680 72<.17 105<.76 50<4 138<.63 47 4 77<.028 31 99<.55 -53 7 141<.85 53 2 -9 99<.052 34 -58 88<440 135<.037 -9 105<.94 53 88 141<.88 39 -42
117<.34 117<.071 -88 124<.83 0<150 -24 124<.68 60 -26 104<.27 10 87<9.7 7 -69 117<.84 114<.33 0<170 121<-3 31 -17 53 57<-.045 -32 50<4 0<450 75<-.4 -1 46 -14 -18 1<.67 124<.8 121<-320 87<47 -58 29 57<.2 61 32<1 -37 39 84<-1.2 -11 114<.96 83 16 -25
105<.32 105<.066 -85 82<4 -44 80<.2 -25 32 105<.84 78<240 104<.98 103<.54 118<.78 118<.052 56<2 17 -33 136<.44 102<3400 34 -25 53 125<2 17 -71 -23 42 93<-.2 -62 20 121<-93 134<.86 104<.99 90<.029 78<140 43 -46 127<.11 0 -86 47 68 40<-.32 -6 90<.57 82 1
105<.32 105<.066 -83 118<.052 -44 96<1 124<.8 53 51<9 -46 31 -56 105<.84 57<-.33 74<.025 10 -53 118<.78 10<1 46<550 59 -2 7<.33 71<.25 139<.8 55<190 28 -36 113<1.2 -24 42 -17 -9 122<-9 -60 19 105<.97 141<.82 31<1 60 -16 55<310 84<-.33 -27 49 -31 82
126<.29 126<.092 -81 86<.35 -37 89<.2 -34 92<-.064 -26 46 118<.53 37<.54 40<.23 87<24 16 89<.0071 6 89<.4 -51 7 92<-.064 -38 119<.42 -21 71<.5 78<19 -22 53 -33 141<.85 119<.75 19 60 118<.28 18 126<.9 16 -75 126<.77 141<.76 103<.3 -10 54 -36 1<.67 82 -23
105<.47 105<.066 -80 118<.031 -35 1<.67 38<-1.1 44<.13 11 52<40 -66 10 61<27 -15 15<1 50 -20 38<-.62 139<.4 -3 62 -21 105<.9 15<1 78<210 76<.021 29<1 -15 33 73<5 40 91<3 -10 47 -11 136<.74 52<33 -64 10 29 141<.88 76 118<.62 138<.87 -54 24 57
113<1.8 113<.42 87<200 -81 4 124<.68 8<3 123<.34 27 -30 45 87<9.7 20 30<1 -54 20 113<3.9 32<1 124<.85 49<7.2 7 123<.16 27 140<.43 -62 14 -44 44<.28 52 9 124<.92 45<84 27<1 75<-.4 57<.25 26 -41 131<.076 13 61 -37 89<.027 27 -18 27<1 76 -13
117<.48 117<.071 -77 118<.62 56<2 118<.031 105<.19 -45 11 62<.82 -6 55 -38 56 105<.94 40<.65 91<4 76<.021 73<20 37<1.5 -73 25 30 10<520 57<-.22 -26 26 -39 40 103<.54 81<.6 49 -30 85<.71 54<.0061 -48 14 24 141<.88 91<9 76 1 118<.62 134<.86 -64 29 50
126<.29 126<.092 -76 124<.68 84<.035 -8 46 87<13 14 -49 37<.81 57<-.27 -40 53<.1 84<-.019 78<12 -40 19 107<.38 -43 27<1 9 -52 45<45 61 127<.11 46<5900 45 -18 124<.77 -62 8 107<.86 53<.028 -7 59<.17 49 107<.11 -30 53<.073 -22 46 51<6 73 104<.99 36 -34
117<.2 117<.041 -77 123<.16 15 125<8 55<290 -57 19 2 117<.93 37<1.7 57<-.33 92<.042 104<.65 27 -33 -66 15<1 70<57 23<1 53<.44 27<1 127<.0063 -9 21 -37 62 -45 69<48 -63 15 -24 125<13 50 -17 1<.67 125<6 114<.88 75 26 87<110 93<-.023 37 -50 54 -47
117<.34 117<.041 -76 124<.83 118<.082 -17 136<.07 -36 14<2 71 -19 45<-150 30 -54 117<.84 124<.85 132<.7 78<240 125<10 71<.5 24 88<78 30 -45 -25 -46 44 -20 125<3 114<.96 72 2 102<10000 124<.86 45<96 113<6.7 51 -26 47<-19 40 -50 66 9<2 -57 128<.53 -35 40
112<.16 50<1 10<50 -55 135<.86 -37 11<-.095 -4 61 112<.09 69<310 -73 8 124<.55 35 -34 50<1 124<.92 141<.82 14<2 55<520 131<.024 -8 47 -13 -8 -7 1<.67 68 -7 121<1 44<.13 32 96<1 55<290 98<1 95<1 31 135<.15 24 -39 -43 -35 -35 55<110 -41 17
117<.2 117<.041 -74 102<240 68<1 -25 55 69<310 -46 19 117<.84 69<310 11<-.029 -11 82<10 40<-1.1 -28 96<1 24 -8 11<.25 12 -45 104<.74 -52 25 118<.53 141<.85 79<5 -24 85<.041 -8 40<-.029 -17 54 118<.28 16 -60 1<.67 121<-180 72<.0026 39 -44 0<51 3 73 -46
105<.32 109<.056 -72 124<.87 15<1 92<-.019 86<.35 0 50 38<-1.5 -46 4 -31 -44 105<.94 46<4100 51<1 80<.14 -58 31 15<1 0<170 139<.97 53<.073 52<15 24 -21 57 59<.044 14 -21 23<1 44 -32 52<17 -50 22 126<.77 -28 17 88<440 91<9 69 -5 55<290 33 -39
105<.63 105<.04 -71 124<.87 14<2 127<.33 75<-.15 92<.15 89<.4 -21 27 49 33 76<.98 -54 9 -25 52<27 -55 52<61 27 -33 105<.97 31<1 105<.84 123<.48 -29 126<.94 76<.021 -8 65<950 109<.26 -4 40 -25 -37 141<.88 124<.62 -5 42 -15 -37 137<.94 51<6 71 1 -16
113<.84 113<.24 -72 124<.83 136<.07 -43 7 -54 113<5 32<1 53<.44 75<-.51 -31 110<.38 89<.4 123<.48 12 136<.44 -53 5 26 89<.0071 36 44<.17 29 -26 37 46<4100 53<.028 -10 110<.0065 -21 51 -10 51<6 40<-.029 -10 137<.88 64 89<.077 37 -25 122<-110 -38 61<8 -39 37
37<-.95 113<.42 -70 9<1 86<.97 -41 21 115<.57 57<.17 -36 22 35 53<.073 107<.52 87<47 56<2 107<.042 -30 35 -22 -37 41<2 9<1 -16 23 38 9<2 87<27 63 79<42 115<.39 -40 3 53<.27 51 53<.44 -40 36 45<96 37<.17 121<-35 -22 48 66 57<-.27 -27 25
117<.12 117<.026 -72 124<.71 92<-.033 78<32 -15 67 -32 -54 117<.84 124<.85 96<1 124<.77 39<1.1 119<.42 18 56<2 14 -32 31 41 128<.44 -37 13 119<.51 47<160 -52 31 -5 1<.19 118<.53 124<.92 69<230 53<.18 33 -17 124<.83 19 -70 58 47<-200 -3 66 53<.22 27 -47
126<.092 127<.015 -67 48<9 -26 71 126<.84 15<1 78<240 109<.015 -44 120<20 120<1.1 55<170 135<.95 16 -14 93<.37 36 -23 104<.69 3 -32 127<.072 67 -31 128<.61 -53 11 78<19 6 -43 9<1 55<130 32 125<2 28 -53 45<96 44<.93 62 -5 134<.88 78<140 14 -66 43
126<.092 126<.029 -70 124<.68 80<.33 -18 51 -47 107<.86 10<210 123<.16 83<-.23 -23 47 107<.25 46<7 16 -32 81<.012 135<.86 19 10<50 -30 18 76<.53 -34 12 130<.65 47<-2 135<.15 17 107<.065 11 -49 65<800 41 -22 38 124<.92 39<1.2 5 130<.96 51 -36 121<1 62 -17
105<.12 105<.025 -70 118<.017 -39 1<.09 -22 139<.8 -24 69 105<.97 134<.88 87<230 57<-.22 83<-.011 87<74 23 -27 118<.39 -46 9 11<-.12 105<.47 -33 111<.76 24 -19 138<.57 96<1 83<.23 37 -11 89<.2 -33 23 71<.25 7 -35 -48 105<.76 -9 102<24000 51 -13 131<.12 4 66
37<-.95 132<.046 -68 70<12 120<20 99<.99 127<.01 -48 91<2 9 -43 91<3 67<.11 -26 33 45 47 -50 107<.91 114<.96 37<.54 103<.5 13 103<.64 77<.04 -66 3 11 125<10 106<.12 -6 125<1 -18 41 100<.9 -38 26 -33 125<6 39<.47 -5 60 103<.61 103<.5 4 -54 34
128<.044 -65 118<.53 128<.9 109<.096 55<310 -38 24 61<480 103<.54 118<.052 38<-.55 -17 98<1 24 -39 6<.042 58<300 29 -23 44<.088 -42 16 104<.65 -42 3 -46 141<.82 51<6 49 122<-80 93<-.11 24 -51 34 86<.057 17 -66 44<.88 121<-180 90<.021 27 -46 59 5<.016 17 -49
117<.12 117<.026 -68 -29 105<.97 84<1.1 107<.68 46<5900 141<.5 89<.22 54<.089 139<.8 -20 28 -29 26 73<20 131<.12 46<3700 -11 36 83<.026 -40 -5 25 -33 10<520 84<-.4 85<.21 -35 13 65<950 51<11 40<-.029 3 36 -7 -15 132<.7 29 -46 48 51<6 133<.88 65 6 -10
113<.42 87<180 -65 13 105<.97 84<1.1 116<2800 46<760 11<-.25 -7 29 126<.84 87<120 -41 20 28 107<.68 124<.83 140<.082 46 49<1.2 109<.51 15<1 39 -21 -17 116<15000 -21 29 49<5.6 -40 18 71<.25 46<1900 141<.72 6 -45 116<26000 27 -15 -31 41 76<.086 -1 141<.85 66 11
117<.071 105<.025 -67 -26 105<.97 37<.54 15<1 57<-.27 56<2 3 -45 124<.48 38 49<3.1 124<.83 38<-.69 78<240 125<10 53 -12 -23 46<3200 22 -30 119<.31 -51 125<2 40 38<-.62 -30 32 84<.44 -22 23 -36 125<13 129<.77 23 -5 -32 125<6 47<-200 -14 62 37<2.3 23 -47
117<.071 117<.026 -66 43<.94 -38 38 105<.97 118<.017 -16 70<18 52<99 114<.5 57<-.22 -7 26 53<.44 132<.66 76<.99 100<.99 53<.15 95<1 1 -38 68<.09 -55 14 19 34 123<.98 40 0 37 73<2 -18 66 127<.99 113<6 -39 9 88<58 -29 27 51<6 121<-93 -2 63 -12
113<.84 78<190 88<440 124<.48 80<.2 -33 40 -62 123<.34 48 -29 26 9<1 47<-28 99<.55 33 75<-.2 -32 75<.26 39<.47 -16 45 -17 80<.33 -25 9 107<.68 114<.33 35 78<300 75<.11 124<.74 102<14000 25 -32 -30 78<67 -16 46 -44 121<-93 104<.94 -30 30 53<.073 15 59
117<.12 105<.025 -65 80<.83 78<160 -37 85<.91 49 -22 33 105<.98 134<.88 114<.33 6<.042 134<.58 102<2500 80<.033 -26 28 47 5 -16 96<1 136<.21 -23 78<190 129<.77 13 80<.045 16 -35 53<.49 -38 19 86<.1 -50 4 117<.76 -18 102<9000 52 86<.041 -14 35 79<9 -2 62
128<.044 67<.05 -64 5 9<1 94<1 112<.09 -35 138<.57 127<.05 25<1 28 -29 -12 51<3 22 91<2 -27 6 102<1500 11 -61 107<.68 114<.39 43<.099 -15 44 138<.49 107<.11 69<170 -20 33 -44 7<.2 26 -8 79<11 96<1 48<-110 -22 30 -33 102<24000 87<34 -2 55 -1
118<.0058 119<.035 -63 -26 118<.53 134<.057 -50 51<12 103<.34 129<.77 14<2 37 3 -19 134<.92 118<.28 140<.78 77<.13 15 122<-23 15 -47 103<.61 -58 23 137<.45 1 124<.85 -11 -77 32 -22 124<.68 131<.12 34 122<-2 -47 28 10<50 64<190 32 -41 70<170 60 127<.99 -46 23
117<.041 38<-.8 -63 6 105<.97 37<1 53<.44 56<2 104<.8 16 119<.31 -44 48<-11 22 -28 89<.4 -23 46<280 34 -14 5<.00055 45 -27 118<.84 51<11 80<.2 117<.48 -12 41 46<5300 17 -47 104<.47 15 77<.48 -55 17 56<3 20 -39 51<6 45<96 60 124<.87 -45 29 -16
117<.041 88<440 -62 10 105<.94 78<240 117<.12 102<240 32 -29 92<.15 125<10 121<43 129<.77 125<-1 -27 102<3400 109<.95 71<.5 30 -7 -28 1 54<.065 2 -45 -32 49<13 -30 33 23 140<.062 29 121<-93 6 45<12 13 -59 125<6 88<440 55 87<47 -50 21 87<110 -39 23
128<.044 -58 118<.62 37<1 56<2 83<-.11 -24 136<.44 118<.13 11 -35 34 127<.11 120<20 53<.1 88<21 0 -35 8 46 81<.012 53<.12 118<.2 -32 28 -69 118<.052 -45 36 125<10 64<790 52<13 16 45 -15 124<.71 -36 17 114<.92 124<.68 113<2.3 42 88<35 22 -54 52 -14
128<.028 -61 39<1.1 136<.7 46<5900 47<-300 43 15<1 57<-.22 103<.029 24 -32 99<.052 55<87 90<.087 -23 31 43 99<.96 121<-41 -51 2 86<.17 135<.28 17 39<.74 -40 15 23 -32 -33 21 93<.37 121<-80 103<.54 31 103<.69 83<-.0026 12 -49 23 127<.072 8 46<-53 -17 52 -10
105<.04 -56 105<.97 37<1 120<20 88<21 78<67 -6 95<1 124<.94 48 -18 -10 37<-1.4 -35 88<64 103<.5 0 -54 88<78 33 104<.99 50<1 -27 3 23 78<67 51 -12 1<.0013 52<11 107<.38 -21 20 67<.81 46 0 38<0 2 -49 45<96 122<-110 3 58 124<.87 -41 30
126<.029 -59 106<.92 11<-.16 124<.9 -9 -45 120<10 120<1.2 15<1 81<.6 86<.000041 -14 11<.47 0<170 135<.95 48<-200 -19 31 -7 116<26000 41 -17 -14 -32 -21 52<7 52<6 -3 54 7<.67 -48 7 38 52<10 17<1 36 124<.92 65<500 4 -62 16 121<-80 4 7<.5 56 4
132<.046 127<.015 -59 23 118<.62 11<-.16 39<1.1 -28 90<.087 15 -26 118<.0023 -23 75<-.4 44<.84 115<.63 -26 38<-.62 22 -30 24 55<360 38<-.55 122<-130 -27 115<.18 76<.26 -28 24 51<5 -2 66<-.4 -3 138<.57 61 6 27 99<.94 31 -45 44<.93 47<-100 71<.1 26 -55 49 -16
128<.044 67<.05 -56 14 107<.94 11<-.16 56<3 -1 135<.15 7 -36 53<.39 103<.27 53<.33 109<.096 -12 93<-.49 -5 87<130 35 -16 -42 84<1.1 56<11 86<.077 13 132<.57 43<.52 20 -28 -39 93<.25 92<.15 -49 12 13 32 25 27<1 128<.69 -3 76<.086 -2 121<-93 4 48 -29
128<.028 -57 113<6.3 14<2 11<-.16 88<21 17 -17 116<2800 100<.00055 35 37<1 -20 32 92<.1 37<-.95 88<35 10 -25 141<.91 11<.077 88<64 -12 20 71<.5 33 -15 -13 104<.27 20 140<.68 -37 13 78<77 116<4800 -23 98<1 21 -38 -43 37<.81 -3 37<2.3 50 80<.0092 -23 34
117<.026 -58 117<.98 53<.44 11<-.2 -15 111<.077 -21 45<39 53<.023 -4 122<-70 48<-160 29 -25 94<1 48 -2 93<-.39 102<6200 -35 46<4700 33 -14 48<-200 138<.75 -39 21 55<290 81<.25 21 -11 53<.12 25 89<.13 -1 -54 5<.016 31 -17 5<.016 48<-110 -18 10<65 -2 55 -25
130<.03 -58 9<1 110<.063 -39 55<130 120<20 107<.86 -7 27 53 124<.66 25 131<.98 -56 -6 114<.33 93<.08 141<.79 47 -10 53<.028 -32 135<.28 -22 39 40<.23 125<4 -44 -3 52<5 74<.12 -23 27 141<.88 52<54 122<59 124<.62 0 50 -20 40<1.5 20 -33 114<.78 -41 9
134<.057 -56 9<2 48<150 84<1.1 94<1 74<-.048 91<3 -28 16 0 -42 29 49<13 -10 68 121<-69 140<.22 40<1.2 -53 5 96<1 71<.068 83<-.13 -14 87<34 -7 45 102<14000 14 -39 90<.13 -42 23 40<.23 75<-.75 40 141<.41 10 -38 87<31 -11 67<.033 5 113<3.9 19 53
128<.028 -54 117<.98 124<.85 15<1 127<.11 81<.25 48<-160 -3 134<.057 -23 128<.08 84 28 -11 90<.25 140<.19 117<.63 -18 40 -27 37 -20 134<.86 127<.33 57<.1 -44 120<1.6 -24 32 70<33 57<-.33 -23 36 -20 84<-.33 -30 40<-.029 -12 29 48<-110 -30 114<.96 93<.37 56 -14 -26
126<.029 -54 37<.54 40<.23 39<.58 91<4 72<.17 95<1 7 -24 -43 36 129<.2 1 -41 71<.5 135<.86 88<21 69<140 -3 44 77<.95 -31 24 131<.045 -14 37 -45 141<.85 10<210 77<.063 25 135<.98 125<10 34 -22 61<79 55<43 11 -50 10 9<2 -13 46 37<2.3 4 -46
134<.057 -53 118<.53 124<.85 39<1.1 50<5 125<10 118<.28 2 95<1 -55 26 134<.78 -53 11 50<6 41 136<.14 33 29<1 -36 22 88<42 2 32 134<.88 29<1 -34 -3 32<1 21 118<.2 -37 25 10<50 118<.78 26 -62 124<.62 -22 88<250 5<.016 37<-1.9 -6 57 -9 -1
128<.028 -52 118<.62 125<1 75<-1.5 22 -36 38<-.46 118<.052 41<1 120<10 -25 21 9 99<.89 52<19 46 55<87 16 -34 127<.05 46<5900 27 -21 55<130 0 63<3 -56 10 125<9 29<1 13 42 47<-45 27 50<5 -52 3 125<2 45 71<.15 76<.98 37 99<.94 -42 16 -36
117<.026 -53 118<.53 124<.68 55<35 -5 117<.34 49 9 115<.69 140<.22 69<27 12 79<5 11 123<.99 -61 3 125<8 68<.017 86<.035 125<3 39 115<.14 18 -35 38 -12 -36 131<.0067 -24 131<.99 22 -11 125<2 40 67<.81 117<.84 118<.78 67<.071 41 -25 -46 7<.5 49 -21 -36
126<.029 -52 37<1 70<18 123<.16 88<27 -1 51 110<.3 123<.48 140<.15 -24 47 0<170 -28 110<.063 7<.056 -24 38 -22 123<.48 126<.29 21 52<4 0 -62 88<39 24 110<.49 25 131<.99 87<96 -34 11 25 56<4 -1 -38 107<.68 83<-.0026 15 -16 79<9 37<2.3 13 -45 34
105<.025 -49 105<.97 127<.11 81<.25 138<.57 93<.25 135<.037 2 79<13 48 128<.34 -6 42 -6 78<43 136<.7 93<0 -5 -48 93<-.3 -30 25 52<9 121<-110 18 -20 25 29<1 121<-110 7 -40 7 47<2 127<.99 107<.019 16 -32 7 16 79<9 121<-11 -41 19 133<.88 49 -25
128<.028 -49 118<.62 55<410 110<.026 -29 103<.3 15<1 93<-1.6 -34 139<.4 85<.0059 -27 23 33 -13 116<15000 116<12000 132<.84 52<24 53<.18 55<170 -15 116<6100 35 -20 116<7600 -55 6 24 34 51<6 8 -55 15 103<.19 21 -40 70<170 62<.28 5<.016 103<.79 51 -15 -22 -5 -22
118<.0014 -37 134<.057 -42 5<.016 118<.53 57<-.27 134<.33 18 -27 123<.83 15<1 118<.39 30 -17 -16 79<42 110<.22 -23 39<1.5 87<52 116<12000 77<.0093 31 -12 -37 71<.25 28 -17 118<.39 110<.49 12 -48 25 118<.39 40<-1.6 -30 25 -22 116<12000 96<1 39 -19 71<.1 11 -40 -31
126<.018 -50 118<.53 110<.026 -28 116<15000 116<2800 125<9 79<14 33 2 -17 38<-.18 123<.34 85<.0059 -21 44 45<210 115<.63 88<21 118<.082 -26 19 -38 -3 47<9 31 -29 137<.84 37 -26 86<.027 54 110<.89 16 -27 129<.75 38<-.92 -2 62<.82 116<13000 52 5 -10 125<2 14 -30
105<.97 105<.025 -46 94<1 116<26000 116<15000 116<12000 100<.99 56<98 141<.53 104<.23 -20 62<.0029 18 -6 139<.97 0 50<2 141<.79 18 -32 75<-.62 3 -49 116<4500 44 -23 105<.12 -16 41 95<1 43<.85 -69 17 10 104<.69 49 104<.96 -34 40 -30 75<-1.2 18 -38 82<5 38 -15
110<.019 10<190 -50 9 71<.25 118<.62 122<-2 69<310 48<-8 75<-.15 71<.0029 90<.087 0 -31 35 92<.042 25 136<.7 139<.14 21 -34 17 117<.34 57 75<-.15 -10 29 -28 136<.21 -33 70<4 24 -23 10<50 64<240 25 -43 74<-.11 -12 39 126<.17 18 129<.44 -5 85<.99 -55 6
113<.42 127<.015 -45 11 105<.98 114<.98 103<.54 102<7500 93<-1.6 -39 102<6900 136<.66 65<570 72<.38 61<21 18 0 114<.12 13 -36 -28 11<-.25 -12 44 -38 102<14000 47<-85 -1 58 -13 103<.57 102<6000 17 -45 86<.000041 57<.045 -41 12 77<.028 103<.64 -6 36 110<.89 4 -34 -26 35
134<.057 -47 105<.98 94<1 127<.11 131<.0067 -11 71<.25 87<38 75<.26 104<.91 0 38 92<-.01 13 75<1 -53 13 93<.25 138<.72 133<.0012 -10 39 75<0 -11 25 138<.77 -23 26 134<.48 86<.41 -13 39 -22 104<.99 121<-80 -42 40<.65 -22 11<-.2 -14 24 17 -29 125<5 45 -16
105<.025 -45 105<.97 124<.85 104<.99 48<-200 124<.77 -34 12 91<3 125<2 31 118<.78 92<.15 77<.37 -10 80<.5 -2 46 28 -38 73<2 7 42 34 113<6.5 49<1.8 90<.0068 -41 18<1 102<3400 3 104<.99 -50 10 17 99<.99 118<.2 -30 19 41 17 88<160 43 118<.78 -29 27
126<.018 -46 9<2 55<130 118<.2 61<79 92<-.01 124<.9 11 -27 45<-150 29 -23 14 59<.62 41 139<.97 21 -39 119<.83 -5 -45 114<.5 45<1 -30 53<.1 140<.28 38 -9 39 124<.96 124<.74 124<.62 87<52 19 -28 87<34 -14 45<96 0 55 140<.34 -36 -4 118<.031 -18 39
109<.0097 -39 66<-.21 78<300 129<.1 0<86 -8 31 72<.0026 102<7500 130<.86 119<.61 55<260 -11 29 140<.19 12 -48 11 13 -37 -42 118<.53 110<.026 55<170 -44 15 117<.96 97<1 114<.014 36 133<.056 -17 9 -30 48<-21 7<.18 -55 1 25 8<1 -20 121<-150 90<.029 26 -34 41
117<.017 -43 105<.99 13<1 56<3 91<3 87<31 47<-7 -36 4 91<2 87<67 23 83<-.11 -38 124<.85 87<81 -8 42 -5 86<.027 20 -26 27 55<360 56<98 103<.67 124<.85 102<7500 -10 55<310 31 -25 128<.94 -26 13 22 48<-92 -11 35 48<-130 14 -36 43 48<-92 -15 43
130<.03 -40 66<-.33 47<-7 107<.042 -26 67<.02 -9 86<.11 36 -4 130<.76 -6 -43 116<2800 52<2 117<.76 -26 25 45<64 37 93<-.39 140<.28 -45 16 30 9<1 52<99 116<4500 130<.65 -3 -49 56<1 17 -14 34 93<.25 56<9 116<26000 81<.098 35 -3 -13 48<-1 13 -30 -25
107<.0064 -39 10<210 84<1.1 98<1 107<.25 57<-.14 6 -16 125<0 -37 29<1 130<.57 13 125<2 52<2 -29 31 -15 121<-3 25 -19 10<3 10 -38 27 121<-35 53<.55 70<3 125<7 33 -8 68<.017 96<1 20 -33 -31 29 70<3 79<6 32 -21 87<31 -16 47<-28 -8 44
105<.011 -41 118<.53 94<1 72<.17 45<1 -23 138<.57 127<.18 91<9 102<2500 85<.21 -6 29 47<-120 -9 92<-.13 -5 105<.32 121<43 81 0 26 -19 39<1.4 118<.28 2 -59 26 -2 115<.89 47<-150 23 -37 13 -29 102<9000 9<2 118<.78 24 -21 78<240 45 1 127<.99 -22 19
109<.015 -38 105<.97 120<20 88<21 15<1 51<7 138<.36 -20 38 93<.25 12 44<.22 15 -40 -17 38<-1.3 44<.027 11 -30 88<58 93<-.11 138<.41 -26 38<-.69 34 -8 37<1.7 85<.041 2 -50 7 64<670 39<.94 0 121<-1 24 -10 -20 40<.65 44 -24 133<.86 48<-110 -11 41 -26
134<.057 -44 9<2 84<1.1 104<.43 104<.36 75<.35 135<.086 8 -27 33 40 92<.055 -6 86<.97 -30 18 24 43<.45 84<-1.5 -21 53<.073 78<77 53<.041 35 -13 92<.069 125<2 6 -50 23 40 104<.99 75<.15 67<.00003 86<.1 -15 43 128<.94 -25 17 78<85 -15 78<240 42 -10 25
134<.057 -38 105<.99 94<1 88<21 48<-200 -23 15<1 65<800 87<120 15 47 -17 -10 104<.99 48<150 45<45 8<5 134<.71 88<94 88<27 -21 36 -6 103<.39 13 -26 33 38<-1.3 -35 92<.085 38<-.62 92<-.11 -33 140<.19 -8 45 93<.08 -22 14 -26 33 16 88<72 -40 10 32
134<.057 -38 120<20 37<1 53<.44 116<15000 89<.3 -13 82<5 85<.041 21 -19 35 116<26000 87<74 -2 44 -25 116<6500 38 37<-.95 -28 13 116<12000 141<.88 106<.12 47<-4 -29 12 125<13 28 -15 37<2.1 16 -32 116<13000 -58 118<.39 34 127<.99 125<4 -50 14 16 127<.072 46 -13
130<.03 -35 96<1 120<20 8<3 121<-35 81<.0025 122<-2 105<.47 40 10 114<.83 24 -21 -11 107<.99 103<.24 5 -23 20 107<.17 38<0 35 -17 89<.086 104<.78 68<.039 -18 28 35 99<.99 11 44<.13 17 -35 40 121<-69 104<.91 104<.15 7 -55 11 81<.098 67<.3 35 -23 -19
134<.057 -35 9<2 55<110 44<.027 -19 118<.2 131<.0067 32<1 -28 17 5 86<.83 42 -23 118<.13 10 58<20 5 -40 88<190 96<1 141<.033 -26 55<360 118<.53 117<.071 56 115<.18 45<120 -18 19 20 41 58<31 -26 15 118<.052 12 -26 141<.76 47<-45 -12 25 73<4 -40 19
107<.0036 -38 15<1 140<.78 105<.97 86<.088 56<11 125<7 28 103<.44 17 -17 131<.12 11 -21 125<5 123<.74 105<.19 34 -7 140<.11 117<.48 -22 31 123<.96 -46 121<-14 77<.16 -44 9 14 11 45<96 36 -13 140<.84 102<10000 7 86<.041 -75 7 23 52<33 102<7500 -34 12 6
134<.057 -38 83<-.11 -14 138<.57 90<.13 51<1 -33 45<1 -14 89<.00086 103<.13 -36 27 33 73<3 69<170 -25 22 96<1 31 -17 89<.019 125<8 40<.23 0 33 104<.65 90<.13 49<7.2 -47 17 23 25 105<.94 104<.91 120<1.2 119<.42 37 -10 -42 -30 83<.14 23 103<.67 -40 20
109<.015 62<.0029 3 -41 105<.98 84<1.1 120<20 76<.99 127<.11 92<-.13 54<.54 -40 9 9<1 92<.01 5 -13 137<.2 -12 102<2500 -4 84<.75 74<.33 38 -6 -13 127<.99 141<.35 102<6900 19 -24 -33 18 132<.51 119<.93 39 -20 106<.42 -37 10 127<.072 42 -13 26 79<9 -25 35
110<.0094 1<.0013 0 -46 140<.04 85<.21 -11 49 136<.07 -28 123<.74 1<1 102<8000 -3 49<9.7 48 -32 37 80<.14 123<.89 -27 44<.027 -21 96<1 140<.31 31 102<10000 98<1 44<.93 121<-6 35 -13 -10 -18 99<.99 38<-1.1 -20 33 83<.02 13 -31 -16 44<.17 83<.071 24 -10 -21
134<.057 -35 105<.97 124<.9 14<6 78<240 105<.12 106<.0099 -17 35 68<.017 90<.045 24 78<140 77<.0044 84<-.22 -45 6 84<.25 22 -19 25 75<.058 -8 84<-.33 -21 20 90<.11 106<.7 -48 4 15 -21 66<.33 51<9 107<.94 -36 3 90<.0019 40 -26 114<.96 20 -21 116<12000 35 -8
10<210 52<99 104<.43 102<7500 104<.36 61<46 -22 16 26 104<.15 -12 47 50<6 83<-.011 118<.082 -9 122<-80 -11 31 -13 57<.2 -36 7 78<15 42 -2 122<16 104<.47 50<5 118<.53 -32 18 11 84<.44 102<10000 32<1 80<.0017 -24 26 50 8 52<11 -35 26 47<-2 -39 16
109<.0097 68<.0039 11 -41 93<.37 121<43 81<.6 114<.56 14<2 27<1 19 -28 -8 48<-67 -28 111<.077 -26 72<.0026 95<1 56<5 93<.25 36 -14 77<.0044 -19 16 68<.09 92<.01 26 116<9500 -22 19 -23 68<.039 -33 13 -30 57<.17 -41 11 130<.9 86<.027 22 89<.17 -26 10 -41
134<.057 -33 96<1 124<.85 117<.34 14<6 49<5.6 40 56<22 -11 29 -13 78<47 117<.48 15 136<.18 29 -19 89<.33 55<290 117<.48 -3 36 78<120 20 -22 -10 51<2 78<67 -22 117<.63 -18 31 51<9 131<.12 -34 134<.86 83<-.028 11 -34 64<1200 21 -23 27 121<-61 -37 12
110<.019 54<.011 6 -47 57<-.39 141<.13 23 92<-.0041 -1 -40 127<.99 103<.19 118<.78 25<1 40<-1.6 -21 25 -16 -24 114<.27 140<.63 16 -17 71<.019 92<-.078 128<.83 -37 16 103<.61 140<.22 141<.59 10 -39 103<.54 115<.46 27 -12 110<.6 18 54<.03 -55 7 28 92<.003 -2 -44 20
105<.98 127<.11 116<13000 116<12000 15<1 92<-.13 103<.34 17 -43 76<.000057 103<.06 12 -18 70<8 76<.87 116<1200 -22 21 -16 44 87<21 6 -35 -44 22 41<1 89<.4 116<2800 40<-.029 -34 114<.83 30 -21 125<2 105<.84 -25 18 84<.58 -45 1 24 64<1 -10 40 140<.78 34 -15
9<2 140<.15 88<440 -31 29 123<.74 124<.77 1 36 52<99 -9 77<.047 37 -15 114<.44 84<.44 57<-.33 -9 32 52<9 -33 18 75<.11 124<.71 140<.34 75<-.33 14 -24 26 127<.99 87<160 100<.99 126<.95 -53 10 2 104<.91 -23 32 22 75<.45 124<.71 -18 42 88<110 -18 21
110<.019 65<360 86<.041 7 -42 11 30<1 110<.96 65<950 76<.021 89<.2 77<.021 123<.74 -15 23 86<.97 -33 11 135<.95 14 -23 114<.33 65<430 27 86<.13 13 -27 89<.13 141<.23 -29 61<15 -11 20 102<10000 102<7500 130<.8 -20 13 33 -38 115<.46 -41 3 -25 135<.086 -12 42
23<1 94<1 8<5 120<20 96<1 124<.9 127<.0004 37 124<.77 128<.69 103<.67 10 -31 -20 17 109<.51 -29 80<.17 124<.91 -22 21 -28 80<.5 124<.92 113<4.6 103<.029 13 -48 5 22 24 31 140<.78 120<3.3 66<-1.1 -7 71<.5 69<48 -9 40 -8 -13 -19 10<190 -35 9 -35
110<.038 55<130 -32 103<.59 -9 42 103<.24 139<.4 90<.2 77<.48 31 -21 -33 25<1 118<.78 50<3 117<.63 110<.17 24 -15 29 74<-.32 -10 58<120 52 -7 -17 -13 55<290 63<1 118<.53 3 24 7<.29 0 -29 89<.13 61<79 134<.85 40 -5 77<.063 -29 20 76<.99 -50 13
110<.019 118<.052 -41 68<.011 33 -15 66<-.093 68<1 131<.98 47<-33 87<62 16 -14 110<.063 12 121<-150 7 68<.074 -36 -8 68<.024 36 126<.9 3 -32 21 92<.042 139<.4 -10 19 114<.33 59<.17 27 -22 140<.34 53<.44 130<.36 -2 -51 16 102<6900 102<1500 -12 32 89<.13 -4 -42
103<.54 110<.038 128<.23 -35 8 87<160 108<.068 27 90<.045 68<.031 21 45<45 15 37<1.2 -22 12 38<-1.7 32 37<-1.4 -30 130<.65 48<-77 -12 137<.81 32 -8 -18 46<1200 -8 45 39<1.5 55<150 66<.26 -23 9 55<520 33 -20 55<72 26 46<2500 1 103<.67 130<.57 3 -68 -7
66<-.33 51<6 116<8500 104<.23 11 136<.7 -35 3 0 102<10000 102<1500 -19 68<.61 66<-1.6 -9 36 -8 -28 110<.026 65<24 -38 8 11<.47 141<.16 104<.23 -19 31 116<15000 137<.26 -15 51<10 90<.57 90<.012 68<.074 11 -16 20 -16 -11 116<26000 32 -14 100<.057 -22 116<5400 27 -15
124<.9 102<7500 109<.92 45<45 55<170 122<-52 -13 14 34 121<-150 102<4800 38<-.8 -12 44 -12 115<.63 -18 7 -27 102<10000 45 49<5.6 116<26000 39<.74 115<.51 -20 24 71<.25 41 -12 -17 -26 113<5.7 66<.41 49<1.6 -45 90<.0019 23 -34 9 102<10000 31 54<.047 92<.025 13 -43 22
71<.25 118<.62 75<-.15 117<.76 52<15 0<250 -2 27 51<10 -29 4 71<.0029 -30 17 95<1 117<.76 64<55 -3 26 99<.052 16 50<6 75<.26 71<.019 11 -36 54<.03 -56 5 12 118<.031 -4 79<48 42 9 1<.19 29 64<190 20 -30 79<14 38<-.46 79<5 -13 33 -20 -21
116<15000 116<12000 128<.86 76<.000057 139<.97 139<.4 46<2200 80<.28 -35 6 16 15 53<.44 -38 14 52<24 106<.076 53<.018 -4 31 135<.086 9 -14 90<.38 35 -18 57<-.39 -19 52<6 17<1 27 -21 31 128<.69 51<7 25 -17 -47 116<26000 80<.28 33 46<4100 22 -30 68<.047 -33 11
124<.68 132<.21 49<5.6 43 49<21 -13 33 91<6 46<5300 67<.00003 -19 57<.2 84<-.95 -19 27 -15 -30 23 84<-1.2 51<9 -43 14 136<.21 121<-11 -29 0 11<-.16 -13 125<13 102<5600 77<.27 50<1 21 49<2.2 -29 20 42 103<.61 99<.96 -32 4 95<1 46<8300 13 -28 26 -32
124<.85 96<1 119<.61 121<-47 30 45<73 14 -21 89<.019 39<.75 -6 38 41<1 82<2 75<.64 -36 15 2 15 121<-69 -30 5 37<-.95 -30 39<1.5 11<-.35 -25 90<.012 124<.91 -24 19 107<.042 -12 38 57<-.045 90<.073 25 -23 127<.99 92<.016 77<.077 26 -32 88<72 -9 -72 9
10<140 104<.43 39<.74 119<.51 43 39<.4 -31 16 102<7500 131<.39 104<.15 5 -31 19 23 110<.063 -34 104<.98 123<.64 14 61<290 -20 17 9 99<.89 86<.035 57<-.045 -28 17 8<8 38 -12 124<.95 61<240 105<.76 137<.23 -19 43<.72 37 -2 118<.53 -25 11 118<.62 -42 10 31
111<.0037 -33 83<-.11 138<.54 87<62 121<-3 -18 16 -41 92<-.04 15 -21 138<.57 138<.49 105<.32 85<.000025 51<9 -23 58<11 -12 23 22 48<-1 92<.031 83<-.037 -12 48<-110 -8 34 -11 -28 33 50<1 48<-35 83<.026 13 -17 85<.95 25 3 121<-120 13 48<-49 121<1 13 -40 -30
105<.99 110<.019 17<1 -34 7 114<.17 80<.045 39<.47 20 -14 136<.53 28 -6 30<1 110<.96 138<.49 105<.32 140<.19 -15 19 93<-.39 -47 -11 138<.57 103<.61 32 -26 77<.028 103<.64 103<.54 136<.5 -14 25 140<.4 16 -35 30 84<.035 80<.14 -7 -37 51<13 11 -29 -28 21 30
124<.9 96<1 105<.12 94<1 34 -18 124<.77 119<.61 116<2400 6<.0033 -33 12 49<4.6 55<16 -19 40 103<.5 11 -33 86<.027 102<11000 26 -18 104<.99 -27 16 37<-2.4 -25 116<26000 25 124<.85 32 -41 55<240 -22 124<.71 30 -21 124<.91 102<2800 7 -54 77<.028 16 119<.97 -21 20
124<.85 15<1 139<.8 124<.68 11 93<.25 51<13 12 -28 -33 91<4 85<.47 108<.65 9 -32 72<.0026 108<.95 25 -14 -2 38 -16 117<.2 -27 83<.02 124<.9 34 124<.91 -29 118<.92 117<.84 -8 32 -27 124<.95 32<1 0 103<.67 51<9 127<.99 -53 4 9 16 10<140 -13 27
134<.057 -28 136<.04 33 66<-.27 124<.9 7<.29 81<.098 138<.16 -14 112<.47 36 5 -10 -11 100<.99 135<.99 118<.031 -26 13 48<-25 -6 -56 13 57<-.39 134<.33 16 -26 14<2 70<33 10 107<.68 -33 136<.78 21 67<.94 -43 10 38<-.3 86<.35 106<.12 11 121<-230 8 -39 10 24
71<.25 74<-.048 126<.57 73<4 57<-.14 -6 139<.14 -1 -42 93<-.39 -14 27 38<-.62 38<-1.2 -6 36 9<1 -24 6 93<-1.6 123<.83 -37 12 70<33 57<-.22 55<35 19 -16 123<.74 27 9 132<.87 -17 111<.9 -15 36 44<.17 38<-.69 23 38<-.3 -22 19 39<.52 95<1 26 -15 -31
37<1 88<21 87<52 90<.15 17<1 -13 21 -25 71<.1 125<3 -4 35 37<-1.4 14 -31 56<1 65<24 -10 25 120<20 116<8500 116<2800 74<.0055 100<.95 -29 15 14 -31 80<.0092 140<.78 75<-.067 -2 35 -18 90<.029 -31 4 21 88<9 -28 116<12000 100<.9 6 31 116<13000 -28 8
56<2 116<4800 117<.9 102<1000 -13 81<.18 20 -14 -47 73<3 5 29 115<.39 116<2400 50<8 129<.77 21 -17 -25 55<410 138<.49 -27 95<1 102<10000 55<61 -9 39 86<.041 -38 11 128<.69 -33 3 -35 70<33 79<8 -13 117<.9 52<54 50<5 103<.57 -20 13 16 32 33 -20
110<.019 17<1 -33 12 110<.96 84<-.33 45<18 57<.1 25 132<.21 20 -36 119<.61 111<.13 -26 73<3 88<24 13 -19 27 -26 116<730 110<.17 17 -34 46<4700 137<.84 118<.2 50<6 98<1 16 -23 138<.69 -21 23 31 116<3800 12 47<-33 11 -35 92<-.13 -33 1 84<.11 3 -43
0<250 41<1 109<.98 132<.84 138<.72 96<1 136<.38 80<.0017 38<-1.2 -24 68<.26 23 -17 20 53<.12 85<.0059 12 -20 14 85<.99 -28 19 61<16 -36 -4 113<5 -14 22 -31 61<79 0 33 53<.79 118<.71 104<.47 39<.7 13 -24 113<4.2 28 89<.027 23 86<.077 7 -31 37 -32
23<1 75<.26 104<.99 125<7 116<18000 82<2 11<-.25 50<4 40<1.5 -41 11 18 0<150 104<.53 15 -10 79<110 26 -11 14<6 50<9 87<19 -7 11<.29 43 3 -14 -19 47<-61 -37 14 79<4 19 -13 20 104<.27 18 40<1 19<1 -29 16 104<.86 66<-.093 -8 37 -13 -31
70<33 57<-.39 -18 14<2 116<26000 116<15000 114<.56 122<-110 95<1 75<-.88 18 -29 25 40<-.71 -5 70<3 51<5 -23 19 31 95<1 87<120 0 116<9500 42 -8 50<1 87<62 32 85<.47 -43 103<.5 22 -17 -36 30 -26 116<4800 -21 138<.54 28 -15 56<4 121<-8 12 -26 -35
102<10000 102<7500 80<.023 87<120 110<.8 102<5200 102<2500 128<.86 110<.22 -45 -9 22 76<.086 20 -18 -38 9 18 77<.04 80<.41 40<-.32 -7 44 -11 110<.72 87<67 118<.082 3 32 11<.15 -31 58<46 -19 27 80<.5 74<.085 -44 5 13 1<.09 39 -8 110<.85 1 77<.04 -38 -2
66<-.33 47<-28 46<5300 93<-.49 -12 25 -12 105<.47 -4 48<-57 0 63<3 91<3 -44 5 5 48<-1 83<.12 86<.049 71<.042 93<-.39 -18 52<6 -8 24 -24 75<-.2 55<150 -9 28 25 43<.45 6 55<150 -3 -37 38<-.46 123<.74 4 123<.99 86<.041 4 -45 1 81<.098 19 -18
84<-.4 84<-.62 87<27 -22 4 -23 71<.15 1<.19 99<.052 132<.84 121<9 92<-.13 -5 57<-.27 -3 42 -12 -10 38<-.3 57<-.14 102<4400 33 -3 93<-.2 92<.1 -8 30 136<.7 138<.57 38<-.69 -22 16 -41 3 20 38<-.18 132<.45 -9 16 -40 115<.23 1<.19 -38 8 40<-.029 -18 16
120<20 125<1 -21 92<-.055 102<14000 67<.071 4 29 -26 110<.22 79<42 83<.16 -32 4 70<41 76<.15 -10 36 -23 110<.89 102<7500 125<13 140<.34 92<-.0041 13 72<.38 100<.8 41<2 -45 6 11 11 102<5600 72<.05 33 -12 -14 -33 110<.8 32 0 29<1 67<.94 -36 0 15 27
128<.94 91<3 78<240 118<.53 119<.31 104<.85 80<.2 47<52 102<1500 -21 122<92 39 -20 -22 91<2 43 -21 115<.89 -25 13 56<1 115<.94 21 -17 132<.84 84<0 51<11 -10 21 88<250 -32 9 13 102<9000 24 77<.04 -29 11 -27 140<.22 84<.18 -28 17 18 79<9 -15 26
`;
