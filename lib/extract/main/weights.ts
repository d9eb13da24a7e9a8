// Written by scripts/extraction/fit.js. docs/extraction.md credits the data that it is fitted to.

/** Each `=weight` is followed by the words that have it. */
export const BOX_WORDS: string = `
=-4.4 footer
=-4.35 <footer
=-4.05 <aside
=-3.1 <nav related
=-2.85 author
=-2.6 sidebar
=-2.45 sections
=-2.3 <figcaption disclaimer
=-2.2 comment
=-2.15 faqs
=-2.1 dialog
=-2.05 caption modal
=-1.95 <header region table
=-1.9 <button comments
=-1.85 form
=-1.8 language mini window
=-1.75 <form byline
=-1.65 <figure cookie
=-1.6 bar collections testimonials
=-1.55 bio contentinfo excerpt
=-1.5 <a reviews textwidget
=-1.45 breadcrumb complementary
=-1.4 image nav right
=-1.35 alt depth latest mobile newsletter notice
=-1.3 categories navigation social thread
=-1.25 banner meta signup
=-1.2 articles code dropdown filter footnote header legal popular vc
=-1.15 button copyright disclosure lighter menu model most overlay share
=-1.1 <small closed cta head media new review tags widget
=-1.05 <h1 bb default headline location space
=-1 <noscript alert gdpr print promo start
=-0.95 gf info
=-0.9 <details <fieldset ac breadcrumbs btn ls mt nw odd ot subline tool
=-0.85 <label actions archive clear individual news posts privacy rating rem
=-0.8 email empty feedback holder pro skin sources tabbed tag tb
=-0.75 contact div figure gn low mod muted popup recent sd sdk sharing sw
=-0.7 <em close consent fg first frame img inline not other ov pa popover primary seo shopify
single size stars wm
=-0.65 as below benefits brand cookies copy inset kv link long onetrust option options order
thumbnail
=-0.6 <time about after aside bg bookmark de ee end hidden hp links love non nowrap opt pages quote
sr tw up uw
=-0.55 dm expand fn fx gutters is jp legend likes ms rz sp subscribe subtext teaser tip title
woocommerce
=-0.5 <section ajax attachment bottom cart client contextual cursor filters flyout focus lightbox
list one optin ow panel placement pointer query questions reading resources results sharedaddy
similar small sports ss terms tertiary toc transform
=-0.45 animated bef carousel children clamp component core ellipsis entity fade gap ghost kq loop
messages noscript oi pc pp presentation respond scrollable secondary shortcode steps submenu
subscription swiper third trending uc vg width zone
=-0.4 <center <main bullets cell ea ep even example extras faq fix fluid gform global icons in
inside js justify kt like login mode nd pagination ps push resource reverse soc stacked this three
wg work
=-0.35 <address <font add alignnone ap asset attribution between box boxes co commentform community
contributor count credits cs dark display dn figcaption foot invisible iw jetpack justified lead
more multi nocontent only out prev profile py ra rss screen service set split sponsored themes
vertical viewport visual xs youtube zx
=-0.3 <dialog acc account af be bl bot card classic clearfix colors cont desc dyn dz ek error fit
float full guest hide iy jm jy ku left light line loading ly metadata msg opacity pe portal premium
project published qh reset selector side slick software spotlight standard star statement td
toolbar tools tr undefined video wc widgets yt
=-0.25 absolute affiliate al animate attribute authors auto availability bd before big book brands
browser case catalog cnt collapse colophon color colored company config context controls conversion
current custom dek ds ed equal er explore external fl flex follow game groups half it kommentar
level note owl paper plus qa raw rd ru rx sb sf shopping show stretch su subheading summary tax
tight time watch wider
=-0.2 <dd <div alignwide am answers artikel ast attr base bbb bj blue bt bv caf cg change channel
check contained cover ctas currency dc delivery descr desk elevation experts facet fallback family
flash grey gx has horizontal hu ignore industry job jt kj law ld le li logged megamenu ml modern
modules normal orange outside pager panels preview purchase ql recommended ro robots scroller
second sel sl source store stretched surface swatch template tl under unit uppercase username
utility vz warning wi widgettitle xsmall yg zi
=-0.15 <code ab additional address aligncenter alignment alignright anim bc bloc bn bordered
breaking bullet chat choice collection confirm control customers danger dates day demo document
down dx ex expanded expert facebook fixed fm font fp gd google gray ie important init install
interaction items label learn local logout lp mainnav mc me mega mw network ng nl notify nt online
open partial picks popmake preferences prompt qk recommendation replies role rp rr rubric shape
shariff short smart stats status subheader success system tablet taxonomy test thumbnails timestamp
topbar tt tx ub ug va vh views vs web wishlist
=-0.1 ad advertising ah arrow arrows back bfc blk block bs callout cf cm complete cons counter
credit datetime em extra flexible for fz gravatars gw hq images jc kontakt lb license load mainmenu
masthead navi offer our override own pink policy promotion pum qm qo question qv reader remote
report rounded shipping skip slide states static subhead subnav ta tagline trust ui unloaded
validation valign website wh wrap xb zt
=0.1 accent advanced align all area article ask center class click constrained cw db description dh
dom ev final forms gr history intro iq key landscape last lay next node on outer personal pq pre
price pu readmore reg reveal sa scroll stories tap teal temp testimonial types view why
=0.15 <article <b <h6 <th <ul ace agency aligned amount anchor apply ar balance blend bootstrap bw
calculator columns contain cv date descriptor di discount divider events fe ff free fv gc genesis
ha hero ite lg lines log mail method mh nested nf nk ok old or overflow owner pad parent prod
progress publish purple pv react relaxed round scale shrink snippet solid stage tabs timeline tips
topics tweet ux vb visible xlarge xx
=0.2 <h5 <pre accordion an background bq build call cat cj components cr da development disc dk dr
eea examples fff functions guide have health hf int interactive leading logos margin master my na
neutral none nx off ol platform po populated pr px qb quick rail rc response ring services spec
standalone state stock subheadline th ti ugc ul utilities value vq wpb wrapper yellow
=0.25 <dt ag analytics anima az best board btm ck cmp col embedded experience ez fc fields flag ft
green homepage index initial lazy library lists material minimal object pm podcast python qs re
security semi sn spacer spacing started tabpanel tech text track tracking ue wf zh
=0.3 aa acf cats comparison create doc es featured focusable gp highlighted kn lang mu noopener
notranslate product pull simple special sticky templates the top ud weight xxl
=0.35 <dl <ol <tr action admin ads at blocks circle comp condensed def desktop df dv dynamic
elementor fh general grow headers height hentry how hy jw landing ln logo max md padded pf post
regular rel sale sc section theme tooltip uk use
=0.4 and bf building calc com common compare cu ele elements kg kh ks labels message mf mid nj no
ny original photo pros result rich sans striped type update word
=0.45 amp animation api app awards bk details duration element ew hfeed kb middle mj pl portfolio
row se thumb to tu user variant vi white
=0.5 blockquote content enabled entries fa gradient grid listing medium outline package plp red
reference relative tg transition
=0.55 <blockquote <table aj centered feature fieldset hd hover indicator layout lh maincontent pg
responsive story
=0.6 <h4 <strong aef cab cc child dd editable fw hl pricing pub rank tablist viewer
=0.65 boxed bp cdc docs editor en ic inner kk padding pt rs slides specs st toggle
=0.7 <span <td <thead collapsible contents ef fr markdown typography words
=0.75 border data drawer ec el gs hw id numbers player sect
=0.8 <li <summary body cb cl feed fill gold listitem picture span zn
=0.85 aw cli collapsed sec shop slot step styles ws wysiwyg
=0.9 builder clickable entry mo pane read selection
=0.95 crawler fd heading hub main root rte submission xl
=1 html mv wp
=1.05 bold break edit mr rt style
=1.1 recipe
=1.15 <h3 cards highlight information
=1.2 paragraph
=1.25 mx nm
=1.3 black wr
=1.35 live
=1.4 features phone tile
=1.45 <h2 <p
=1.6 identity
=1.65 <tbody name prose
`;

/** The same, for the words that a block starts with. */
export const TEXT_WORDS: string = `
=-1.6 |
=-1.5 our
=-1.3 sie
=-1.2 ©
=-1.15 artikel cookies
=-0.95 read we
=-0.9 mehr news
=-0.8 book table
=-0.75 best products website
=-0.7 auch latest newsletter this
=-0.65 com comments copyright shipping
=-0.6 account articles at aus blog email find more product related
=-0.55 ! are get home pet please share
=-0.5 by order personal rights service sign um view
=-0.45 car cookie diesem information let loading privacy receive search site stories subject
subscribe us writer
=-0.4 all article compare d dieser import insurance join out page right s starts to top under
workout you your zum …
=-0.35 ... ? add average co commercial content follow life log looking mail market noch pm policy
pr rating reserved stock th use wireless
=-0.3 agree am available cart china episode facebook functional further hong image jetzt mark
member module november now payment photo plan posts purchase space text user vs winning wired world
=-0.25 case contact contains create december designed don editor english founder free guide h ideal
images included investment le learn ma me microsoft miss n next nov offer opt orders over private
rate review scope showing sit tags through today topics tour type update via
=-0.2 administration advice als areas auf base books breaking buy care certified choice choosing
closed club comment connection consent days discover earn explore express fair feedback forum getty
golf government here hide improve inbox joined l looks love machines main means media mit must off
on only opportunity or org organized provide quick range ready reply returns schon see sent shares
shoes similar skip solid standard styles turn tv twitter university ux vary views whether work york
zu » €
=-0.15 about act adjust ads adventure ago alle amazing amazon android apr associate august award
bei ben bit boost british broad browser button cameras card categories ceo clicking collections
comes comparing complete css current dealer dedicated delivery description details diese disclosure
discuss docs doesn enable exclusive experience featured finding flow for forums friendly hier hire
inc industry info insight ios javascript können label last leave llc members method minutes mm move
names never non of os ou owned pair partners paul photos podcast re recommend refresh relationships
reliable responses risk section select selected sell settings shopping size society sponsored stand
stay store summer systems technologies term terms third topic tops touch travel trending unique
updates uses value vertical viewing virginia win wishlist working yes
=-0.1 access accessible accounting added advisory affiliate again alternatives approved audio
author bags board break catch chat chicago consumers contents context cybersecurity defining design
disabled disclaimer dive download du durch editorial en ends established estimated everything
exploring firm fund github hey hiring homes individual intended international invest is issues jan
licensed long lower m medium menu messages migration min month national navigation necessary notice
period plus questions reading replacement sale same seem selection sharing shop show smaller south
sports starting status stress takes tips trends ultra united unlock uns unter updated variety
viewed wear weather weekly whatever won written
=0.1 accurate active additional apple approach assessment au automate bar basic between bis block
blue budget cable california channel choose city claims company cons containers controls critical
currently customers cutting david despite developed did drink eating einem employee engine
enterprise environment exercise experienced fire fit foods framework frequent fresh front generally
generative grown handle hours house html idea identity if including indoor integrations lack layers
limited link man marketplace meal methodology mini monday monitoring months music need o often
optimize organizations overview paper pass planning platform problems profit reason remote require
researchers salesforce save several specific station sub switch tool training unlimited usb very
virtual vom were why wi
=0.15 0 among any apps art based begin beginners bereits bin brain browse bu build building
businesses campaign career cases ce center chain check companies control course creativity cut
database decisions den desktop development district dry earlier easily education employees end er
essential ev expert extra fabric favorite fine flexible foundation fr furniture gas gb gives good
green had hd health healthcare helps history host i include increase instead isn kind large legal
less lightweight los made maintenance management manual many mapping memory million moving needs
neue no north not offers office optional package payroll place play posted potential problem
production programs pros q que r record recording red reference response reviews room runs school
secure seo series server set simple socks sold something special states steel story str teams tha
them thing things tier tip trip two ui union v ve vehicle version viele w way where worth wurde
zero
=0.2 $ % : aber advanced agency analysis applications aws black c call can capacity ch charge clean
designers digital e editing f feel form from gaming generation gold gray hat however hybrid ich id
in industries install installation into iot japan las level leverage lot mac makes managed
manufacturer marketing mid much oil online pe plants platforms positive push put react really
reduce reducing requires resource scale se seat so st start state step still strategy tasks then
these thread trump using watch water weight what
=0.25 air and cloud command day dem der does edge el electric es even fix game includes k la march
material max mobile most object ok one overall portable power promise python ratings real report
result safety score self shows studies such system tax und von well white writing z
=0.3 another better cpu custom every features following general ha haben high iphone materials my
party should silver some task there visit waste wie wir
=0.35 built number research than their they tools video vor
=0.4 analytics automatic b code ein function learning mo monitor support was while will year
=0.45 as before but für said
=0.5 ai also camera inch ist item p people time
=0.55 have how it technology the
=0.6 be core de x
=0.65 data t
=0.75 light
=0.95 that
=1.05 die
`;

/** The first round, as `Forest` reads it. */
export const FIRST_TREES: string = `
39<-.45 55<1 39<-2.9 -280 10<2 -136 43<1 164 -131 39<-1.3 -370 58<.12 -244 84<13 170 -151 55<1 10<2 39<.87 60 84<8 51 94<.22 320 74 58<.022 75 93<440 374 94<.13 219 -66 58<.073 73<.13 39<.27 -142 56 78<20 -241 77 39<.27 57<24 -133 163 91<.83 229 -55
39<-.45 72<.032 40<-1.3 -320 74<150 -226 26 40<-1.2 39<-.86 -214 98 108<.65 57<4 -54 164 -113 72<.032 57<19 39<1.7 73<.19 57<3 -162 25 -212 93 91<.13 237 51 57<3 52<-7 -107 41<.9 -49 188 2<.75 39<.27 10<2 -6 211 89<-1.2 -3 52<-290 76<.07 187 -118 309 -56
39<-.86 72<.01 108<.03 -133 -279 40<-1.2 109<.36 77 -235 53<-1 10<2 -66 87<3 184 -79 -162 58<.073 53<-1 50<1 -205 72<.00003 108<.3 73 -131 42<-.02 -30 184 109<.43 -4 108<.087 73 -264 53<-1 42<-.15 45 50<210 76<1 276 -24 76<.07 176 -114 39<.61 -46 76<.15 185 -52
40<-1.2 19<1 78<20 56<2 3 -257 131 42<.63 -185 49<.92 114 -136 10<2 40<-.52 49<.92 42<-.15 -143 56<3 150 32<1 -78 89 -201 48<.82 42<.25 10 85<.28 49<.000091 -67 195 -41 -83 80<-.3 75<5 -23 42<1.1 3 196 56<8 49<.96 42<-.02 56 86<.63 247 -36 0 55
55<1 89<-.56 62<-.22 94<.29 -222 50 83<52 -100 44<1 182 -112 83<52 94<.067 109<.15 -80 175 107<3800 76 -148 75<5 83<210 163 94<.13 76 -137 220 81<.000057 19<1 107<240 97<.0071 -155 159 -247 107<470 105 -150 109<.69 62<-.1 -125 88<.022 -8 117 51<1600 8<.2 -4 -166 -254
39<.27 39<-3.5 -227 55<1 72<.01 -86 43<1 14<2 10<2 74<270 89 -116 156 -96 -110 52<10 -159 74<72 -101 99<1 131 -97 55<1 81<.52 39<1.1 11 97<.063 180 10 52<-190 45 212 52<-9 19<1 -136 101<1 81<.87 97<-.077 -80 164 -85 -160 60<85 104<.53 -97 70 163
40<-.78 40<-1.5 74<180 -209 19<1 -147 107<3800 205 -55 56<2 163 35<1 65<5 107<470 -18 -160 99<1 97<-.039 -84 44 -184 144 57<5 49<.78 74<42 -75 107<3800 131 60<410 65 53<-49 77 -202 -142 90<.7 80<-.25 -54 76<.5 56<11 138 3 -82 2<.21 53<9 200 -30 19
40<-.9 72<.00003 78<20 108<.065 84<6 99 -155 -203 95 58<.034 109<.69 -25 -165 62<-.22 -114 42<-.15 -36 49<.45 216 54<1.1 145 -90 58<.059 49<.88 42<.44 73<.024 21 -123 76 51<760 82 -157 58<.43 51<4700 42<.12 96<3 109<.78 -123 62 147 95<.58 165 -101 54<1.1 36 -123 197
39<-.86 39<-3.5 91<.035 97<.0071 -136 56 -211 60<85 107<470 52 -142 52<22 109<.98 91<.97 -91 111 76 181 53<-1 39<.87 65<1 107<3400 86<.0025 124 -98 -134 56<2 137 38 56<6 95<.58 91<.51 175 -29 -52 107<6900 90 108<.61 -121 101 109<.43 67 108<.065 126 60<220 -177 28
39<-.86 39<-4.2 -193 58<.048 -125 61<6 80<-1.2 211 48<.62 70 -88 102<1 -98 109 58<.073 58<.0063 -121 50<1 -147 48<.72 79<-.075 -27 81 50<370 -82 96 50<84 10<2 74<110 118 1<47 -186 58<.18 -87 111 93<440 188 -51 83<24 171 85<.14 61<9 76 -72 61<49 -162 97
39<.61 39<-3.5 64<1 -198 52<-4 -122 83 100<1 15<1 108<.03 167 91<.12 64<29 -16 118 87<14 109<.29 66 -78 95 -121 56<2 86 51<1900 1<160 109<.59 18 -146 132 -152 70<.7 1<160 107<3100 28 -119 66 11<-.17 56<6 73 -89 51<14000 100<1 99 77<.17 182 -15 -24
39<.61 39<-3.5 91<.035 108<.27 -132 71 -189 60<150 108<.3 50<4 -130 60<23 -43 83 17<2 -136 -14 50<25 10<2 -18 169 96<5 104<.53 75<3 -85 95 41<.17 67 -115 94 70<.7 107<2200 65 -54 50<96 10<2 11<-.21 -86 69 72<.032 30 179 60<290 66 72<.17 23 -225
58<.38 40<-1.7 47<1 -171 66 58<.015 100<1 1<13 -83 48<.55 67 -56 -140 62<-.13 90<.47 -113 108<.3 81 -56 15<1 48<.65 56<1 -97 56<7 82<.9 134 -76 108<.36 105 -57 3 40<-.4 -118 66 9<1 19<1 -88 76 84<210 14<3 47<1 176 -52 -78 76<.07 99 -101
42<.25 22<1 51<2800 57<3 52<-2 -166 -47 98<-.6 -85 61<2 133 14<2 74<110 72 -52 -64 -127 -186 57<6 51<1600 60<180 -49 14<2 135 -53 -116 83<52 86<.0025 49 42<.71 73 -121 51<8300 8<.63 101<1 98<-1.5 -34 87<10 173 7 -3 60<60 96 -90 84<48 -111 74
55<1 79<-.13 -61 44<1 51<3100 50<1 -50 123 62<-.15 -93 84<27 -20 76<.07 128 93<210 77 -97 -115 100<1 85<.2 81<.019 94<.29 -126 73 98<0 44<1 144 -68 -31 93<64 -7 101<1 51<1600 185 -31 2 54<2.6 1<160 -186 51<3100 60 -126 76<.1 93<31 82 -59 -118
50<1 20<1 -181 18 53<-1 10<2 108<.55 86<.0025 62<-.38 -47 108 56<11 37 -143 108<.61 -142 108<.65 76 -57 50<51 146 94<.13 101<1 103 -77 56<5 42<1.1 -199 -6 31<1 124 -63 108<.065 94<.18 -87 62<-.45 -97 200 0<250 -121 50<25 127 50<370 79<.082 -115 31 105
39<-4.2 82<.022 88<.0083 -100 57 -173 53<-1 10<2 17<2 48<.097 -107 64<360 41<1.4 69<10 -80 60<23 76<.15 -75 83 45 76 105<.00055 15 -155 83<19 -19 141 93<190 62<-.38 -34 116 48<.51 65 -105 40<-.52 48<.45 18 62<.014 -134 -16 77<.0026 40<0 67<.79 -26 110 -88 -81
50<1 20<1 -161 17 50<51 57<2 0<170 -100 52 56<2 157 99<1 14<2 51<7000 95<.58 45<1 111 -61 -60 -90 -28 -94 39<-4.2 -118 57<24 64<680 100<1 14<2 35 -61 51<2400 26 66<200 -122 41 -129 91<.079 92<51 57<61 -85 82 122 50<120 61 92<27 21 -113
42<.44 7<.019 65<5 68<1 -118 -14 17<2 52<36 68<1 -93 20 64 88 97<.063 32 -56 55<2 93<440 72<.068 80<-.053 -53 11<-.31 -50 92 4<.069 15<1 93<210 131 72<.94 -68 81 -25 -16 92<47 -105 45 97<0 52<10 -82 5 7<.019 15<1 84<16 131 14 -66 -50
58<.43 62<-.13 82<.13 89<-.38 -99 -12 -121 91<.079 63<-.6 -44 65<790 96<2 52 132 -22 48<.75 15<1 57<2 -44 55<6 58<.27 86<.63 89<-1.4 -42 106 -39 100<1 -100 40 -46 -73 86<.07 -107 91<.2 -67 77 0<85 74<54 67 -100 62<-.38 -33 48<.75 146 63<.1 -55 92
50<1 58<.49 -139 59 49<.92 77<.17 58<.49 43<1 74<190 103<1 37<1 100<1 88<-.13 -4 93<160 131 32 58<.028 -22 93<440 49<.56 127 15 -76 -79 -64 50<44 36 50<210 81<.14 35 81<.99 -219 25 81 89<.28 -126 80 93<250 145 -47 96<5 -92 72 78<20 -103 86
40<-1.9 102<1 -139 61 57<3 109<.69 61<10 108<.54 72 -35 -66 9<3 -120 5 61<2 107<14000 57<61 14<2 116 4 104<.96 -99 76 109<.48 -108 35 0<680 14<2 79<-.11 -46 61<67 48<.85 107<470 145 2<.21 81<.75 12 102 -88 -70 122 7<.31 -65 73 104<.94 29 -146
62<-.38 55<1 11<-.058 -73 51 -138 25<1 107<470 86<.25 133 -19 67<.29 54<2.6 55<3 48<.41 47 -88 -133 107<1600 -107 51 86<.1 73<.024 0<9 -43 79<-.17 48<.48 70 -92 70 0<150 -33 48<.58 7<.025 116 -37 73<.039 -97 23 62<.014 72<.62 -103 17 73<.00012 -29 94 -135
40<-2.3 -132 11<-.17 96<3 87<5 8<.2 -38 -116 24 31 10<2 60<130 91<.83 78<3 52<-9 39<-1.8 -50 48<.82 96 -41 39<-3.5 91 -42 69 -80 80<0 17 48<.28 15 -140 48<.55 56<1 -68 60<110 56<4 90 -35 106 39<2.3 80<-.3 56<6 -77 41 91<.29 73 -35 -85
49<.99 50<1 48<.28 -131 19 108<.27 86<.4 1<3 143 51<53 41<1.4 -89 108 78 48<.28 64 -113 81<.99 60<410 57<2 -88 89<-.38 81<.52 56<11 49<.16 20 -128 34 59 93<210 49<.83 57<6 1 90 -26 48<.45 29 -132 86<.027 -174 22 73<.018 118 109<.98 -67 67 -97
58<.43 108<.34 75<5 77<.38 14<2 103 -2 96<4 -113 68 73<.63 74<130 38 -55 -121 53<-3 97<.063 95<.029 42<1 53<-130 90 73<.031 74<230 64 -98 -84 98 83<52 -115 57<9 -26 96 42<1.4 -6 73<.075 -227 29 58<.32 -91 81 65<1300 76<.1 104 73<.024 70 -81 -78
11<-.39 -76 108<.54 107<7500 15<1 82<.17 77<.0026 65<960 68 -52 -52 107<470 1<8 122 -39 93<58 -86 92<30 -47 53 57<54 -91 60 107<14000 95<.012 190 32 -31 53<-3 108<.61 107<5600 51 -116 82<.028 93<14 -27 125 104<.96 62 108<.65 67 97<.014 5 -154 93<24 24 -122
62<-.13 84<5 32 64<29 -92 97<.014 42<.63 -49 54 -91 42<-.48 109<.43 103 109<.98 -116 26 73<.018 86<.25 29<1 107<10000 83 82<.0047 90<.19 56 -151 89 -68 -37 109<.86 82<1 90<.47 86<.14 105<.98 -81 52 54 5<.069 73<.031 -42 95 -80 130 70<.019 -87 2<.048 36 -53
61<10 79<-.062 57<5 48<.51 52<0 56 -57 84<5 14 -143 50<73 80<.65 96 -43 -15 76<.24 84<9 84<7 34 50<34 46 -100 48<.79 50<1 -33 85 69<19 -67 54 48<.28 37 74<14 52 -100 57<12 -85 19<1 32<1 56<17 -104 55 60 62<-.1 -67 79<-.075 -40 97
49<.99 54<20 76<.15 101<1 22<1 98<.57 57<2 100<1 40 -75 107<24000 57<24 54<9.8 43<1 90<.99 90<.000025 54<4.6 -62 83 90 69<150 -37 65 -58 -48 49<.000091 -52 110 -50 1<13 53 -90 49<.084 -125 39 49<.22 104<.99 -53 137 -118 49<.45 0 -93 115 96<2 -106 20
99<1 61<3 96<3 77<.17 56<7 89<-1.9 -83 61 89<-.73 56<9 -53 121 58<.018 34 -77 -50 96 94<.4 2<.21 95<.029 107<10000 49<.83 63<.88 111 -35 -21 -54 92<110 84<9 -136 84<11 65 -55 42 94<.2 9<3 -125 54 22 107<10000 58<.011 -39 106 -93 56<2 30 -127
40<-1.9 82<.022 63 -126 62<-.38 68<1 57<33 -107 34 41 59<.03 103<1 40<-.52 88<-.2 -110 40<-.59 105<.00055 37 -51 -70 93<160 85<.17 107<1600 -20 86<.25 130 107<4800 75 -103 107<2400 85 -50 78<3 -71 62 -114 57<6 -22 57<54 72<.9 94 -15 93<250 88<.037 21 -142 89
108<.54 39<-4.8 42<.71 -117 42 98<-1.5 -94 98<0 62<-.38 -40 69 104<.052 60<85 -3 62<-.27 -33 123 42<-.3 77<.0026 96 -28 82<.13 56<2 81 80<-.053 -81 42<.44 -62 65 82<.38 -143 4 39<2.3 82<.028 82<.000041 -26 60<110 -16 98 89<.2 66<300 -79 25 27 108<.64 -222 49
50<-9 95<.25 -110 19 63<-1.1 53<-8 8 -98 44<1 8<.26 56<1 -86 50<44 0<280 50<6 -33 57 123 42<1.2 80<.029 73 50<210 -34 60 64<29 42 -48 53<-3 56<10 50<34 0<150 82<.29 -64 41 42<-.15 -41 99 76 50<39 38 -85 52<-120 78 -76 56<6 -135 20
14<2 106<.083 74<390 46<1 50<1 -53 109<.43 53 98<.28 76<.5 105<.98 86<.0025 98<-1.5 -45 58<.0063 -26 101 -6 97<.043 91<.1 98 -36 -90 50<18 55 -90 59<.047 74<42 18 86<.012 -174 -13 46 -80 50<44 48 -137 80<.37 -109 44 109<.29 105<.89 -31 115 109<.98 -89 13
39<-6.5 -99 99<1 91<.000041 60<200 90<.004 -87 33 -113 51<5300 58<.38 50<4 48<.28 -64 58<.15 77 -79 39<-2.9 84<13 146 9 1<660 40<-.14 60<240 1<8 97<.021 73 -11 82<.11 84<48 -7 85 -58 81 89 -86 39<2.3 111 -47 76<.019 12 -85 1<180 -114 65<430 -44 84
39<-6.5 -83 94<.4 91<.067 74<220 56<13 75<12 77<.17 58<.048 30 105 -27 91<.05 -42 83 -71 95<.11 100<1 -98 10 46 39<2.6 17<1 56<17 93<440 42<1 78<4 -83 39<-1.8 -73 38 0<250 -38 84<89 79 -48 27 63 42<-.15 84 -27 58 82<.000041 -92 75<25 87 -38
61<3 69<95 0<310 92<73 104<.99 -19 93<9 -64 55 -47 51 61<1 118 41<1.1 -52 53 64<1200 19<1 32<1 60<170 -91 97<.021 -38 65 60 15<1 31<1 10<2 80<.75 61<99 -92 32 71 93<190 80<1 70 -53 -38 97<-.077 -39 52<170 92 -24 -70 93<21 28 -125
58<.38 58<.27 40<-.14 109<.78 108<.54 42<-.3 90<.000025 -16 56<5 -1 149 109<.53 63<0 22 -47 45 -57 57<15 104<.53 58<.015 -72 54 -99 55<5 58<.018 -36 90 -81 2<.048 95 -30 109<.29 27 56<2 6 -133 8<.3 101<1 49<.026 -45 93<250 130 1 -68 109<.86 50 -84
79<-.062 87<3 91<.15 55<2 57<2 -52 87 -69 74<54 104<.94 -76 100<1 79 -54 -132 108<.5 88 -68 88<.037 98<-.6 65<5 -99 38 55<4 108<.38 101 84<41 -25 75 54<2.2 -65 108<.61 103<1 65 -59 -84 13<1 54<9.8 57<45 43<1 4 -87 53<-160 15 -106 43 87
61<6 109<.69 53<-200 -71 108<.65 107<7500 107<6200 84<130 67 -44 -65 152 -36 84<41 94<.67 -51 69 94<.0069 87 107<2600 -51 19 108<.67 85<.5 87<3 53<-49 95<.0019 45 -67 -85 94<.2 107<7500 105<.94 -112 45 55 91<.2 -20 114 82<.000041 -52 83 91<.027 90 39<1.1 -63 48
89<-.38 90<.47 89<-.73 31<1 38 -85 -101 93<190 108<.32 102 95<.11 -39 76 -73 89<-.079 62<-.27 -39 57<17 15<1 106 -32 2 60<410 0<220 93<250 109<.43 0<150 87<5 66 -37 -59 57<17 -56 109<.48 -98 29 47<1 75 -40 95<.045 85 69<150 -46 63 69<39 24 -94
50<15 10<2 95<.036 89<-.079 4 -90 29 75<3 54<2.6 -61 61 50<1 -15 120 89<-.38 109<.29 107<7500 -48 82 92<38 95<.012 73 -48 -82 1<660 64<790 86<.25 109<.74 103<1 55 -67 70<.019 52<-9 -86 45 109<.95 50<44 42 -61 40 52<-150 58 -64 79<.15 -86 58 -77
39<-6.5 -82 75<32 80<-1.2 79<-.11 -17 89 65<570 69<77 51<4700 69<30 55<6 65<47 40<-1.8 -38 67 -5 80<.23 51<1900 -65 42 56 -24 75<3 37 96<2 -97 19 80<-.87 -48 65<5 -14 73 52<-7 35 50<44 1<110 -75 49 50<110 -165 3 61<3 51<760 -63 46 -79
81<.96 108<.54 75<14 105<.96 104<.53 108<.36 109<.36 74<120 -51 90 88<.11 109<.8 141 23 -52 1<110 -102 54 52<3 108<.38 -80 16 41<.67 82 87<2 30 87<6 -116 15 109<.91 106 -5 -60 88<-.058 109<.99 -119 21 88<.037 109<.97 71 -38 41<.4 57 -64 1<34 -29 41
15<1 108<.34 98<-1.5 -69 104<.53 82<.29 116 17 79<-.075 59<.037 -83 35 46 91<.067 108<.54 79<.15 89 -37 108<.61 59<.03 40<-.59 104<.052 54 -70 -139 22 91<.0056 104<.99 -82 44 82<.028 99 91<.042 -62 31 63<.4 59<.047 -72 -15 108<.65 55<4 78 -45 -59 60<34 -3 -106
64<140 58<.38 80<1 88<.079 75<4 64<94 13 -69 -37 -55 37 88<-.0094 -28 102 6<.016 88<.0083 78<10 108<.74 89<-1.4 -17 87 -27 -48 10<2 60<43 37 80<0 3 -104 44<1 69<12 -33 50<73 75<40 105 -29 58<.32 105<.042 70 -33 58<.6 -84 44 -72 58<.22 33 -155
63<-1.1 49<.72 52<-2 51 -52 -106 69<13 101<1 70<.91 -42 66<75 86<.4 53<-78 3 81 -38 -52 -87 50<1 58<.0063 42 -78 49<.99 53<-270 -42 44<1 43<1 11<-.17 75<5 52<-15 31 101<1 -91 31 36 50 58<.38 81<.045 29 -92 60 81<.14 33 -97 8<.14 34 -73
93<21 61<18 85<.5 97<.021 104<.052 65 85<.0017 -51 51 75 -26 -45 57<24 108<.24 85<.2 19<1 -74 58<.073 -18 81 97<.043 60<85 121 -16 -26 93<330 63<.053 33<1 -78 37 93<94 61<7 32 48<.35 32 -69 -65 22 58<.073 -36 66<300 89<-.47 -29 40<-.14 88 3 -51
67<.29 74<230 58<.1 55<6 53<-58 60 -16 77<.051 -82 40 -80 59 77<.67 39<-.45 83<210 95<.059 99<1 105<.75 80<-1.9 -29 102 -1 -47 3 -27 80<-.053 107<3400 11 47<1 58<.38 40<-.2 -111 26 15 28 95<.012 57<97 -21 74 58<.022 -20 66<300 57<97 96 -20 -12 -65
`;

/** The second round. */
export const SECOND_TREES: string = `
121<.57 121<.14 -104 121<.27 107<280 120<1200 -31 49 -68 52<24 109<.99 1<1 5 -43 15 145<.39 41 -19 110<.86 39<.93 118<.58 39<.75 15<1 51 -17 -15 143<.55 109<.55 -67 25 19 80<-.47 -2 131<.88 75 11 33<1 52<170 93<450 146<.95 112 24 131<.75 -17 56 -3 -15
110<.65 110<.18 122<.28 -93 49<.3 39 -34 110<.32 53<54 109<.26 -1 -50 17 97<-.083 -28 83<240 122<.012 -17 101<1 25 -15 -42 110<.89 39<.93 51<4300 41 53<4 10 -50 111<.061 -18 130<12 79 1 50<95 2<.76 108 -8 60<300 39<.55 1 96<10 90 0 58<.48 -34 50
125<1.1 132<.013 112<.24 -61 41<.95 31<1 -27 30 89<-.49 -27 60 10<1 41<.61 56<2 25 132<.1 2 -58 76<.16 112<.31 4 56<6 86 120<9900 50 -20 -1 135<.73 50<53 79 83<240 77<.091 45 -27 -46 52<170 99 -2 117<.13 -91 135<.18 -73 126<2 -48 119<.97 14 -48
39<.32 112<.31 39<-.77 129<.58 60<78 -61 90<.12 29 -31 -83 60<140 129<.63 8 -66 135<.58 -13 41 10<1 17<2 108<.072 2 -43 20 135<.73 4 63 112<.62 60<160 112<.14 123<.75 -54 19 39<.75 -20 62<-.15 -27 34 135<.34 -20 93<450 2<.22 76 -6 -2 130<6 96 60
121<.65 121<.27 107<280 73<1 -50 98<-.8 -42 58 -80 118<.58 75<4 124<.23 -15 33 -18 125<1.1 41<.95 -24 16 -60 110<.92 77<.5 130<0 -38 41<.7 0<460 38 41<.087 19 -42 118<.96 130<12 72 6 10 141<.54 -41 19 50<390 130<6 95<.56 95 6 146<.84 73 -20 0
121<.57 121<.14 -83 100<1 75<5 58<.046 121<.27 -38 7 95<.045 62<-.038 34 -40 58 -36 118<.27 -12 -58 121<.86 55<3 56<1 -6 95<.56 58 -5 143<.55 48<.46 26 -49 23 93<450 1<1 -7 33<1 146<.95 103<1 113<2.3 26 89 55<4 44 -40 11 -10 137<.67 -37 48
121<.65 121<.14 74<350 -81 -7 39<-1.1 119<.72 107<280 7 -58 -3 122<.039 -28 92<34 62<-.13 -15 47 40<-.4 122<.22 -7 54 -35 121<.89 39<.93 122<.51 109<.55 119<.34 -38 7 74<280 35 -24 109<.96 75 -9 97<.068 66 17 146<.87 2<.76 86 -15 122<.64 58<.18 32 -29 63
121<.57 121<.14 -75 47<1 89<-.39 -50 122<.039 -31 53<-9 26 -25 101<1 94<.2 -15 39 -26 121<.86 109<.55 20<1 60<450 50<59 33 92<100 50<220 -48 10 25 -51 56 17<3 136<.011 -16 108<.76 61 -14 -8 50<95 2<.76 84 -9 60<280 39<.93 12 67 58<.48 -29 33
110<.65 110<.18 110<.068 -79 -53 127<0 79<-.1 -25 27<1 110<.32 107<830 28 10<1 -31 20 74<310 27 -22 -44 84<7 -7 -53 110<.89 39<.93 107<3700 34 143<.55 127<-67 18 -49 10<1 -15 34 70<.84 5 63 93<450 136<.027 54<4.5 29 -35 2<.76 80 -7 83<50 -27 44
133<.4 133<.15 60<280 125<23 -73 85<.19 -42 37 52<-41 -40 33 41<1.1 69<44 -17 -53 125<1.1 26 -18 39<.32 133<.83 55<1 14<2 42<-1.5 -43 83<220 50 -13 -36 55<12 -37 30 42<-.25 -9 67 56<7 2<.76 146<.87 57<2 19 78 109<.93 4 60 -16 130<12 33 -11
122<.07 112<.31 117<.091 58<.36 -72 11 60<110 -47 -6 40<-.46 122<.039 -28 11 87<18 42 -28 139<.32 58<.23 91<.14 -42 50 -65 122<.51 139<.69 58<.12 87<10 56<11 52 -18 -31 59<.01 -35 21 60<450 52<8 63 14 -14 118<.96 82<1 52<-200 60<270 42 -32 78 -18 8
113<3.8 113<1.2 113<.56 -71 129<.5 7 -49 39<.55 10<1 90<.023 -1 -44 49<.46 31 135<.73 -35 23 9<1 112<.14 -39 85<.021 -19 41 140<.19 1 47 39<.55 10<1 -1 129<.55 -11 51 56<6 84<340 74 135<.69 -18 51 129<.91 82<.077 56 2 132<.079 129<.92 -57 14 35
121<.73 110<.18 129<.74 122<.28 -44 18 -70 127<0 75<19 122<.018 74<57 -32 8 74<310 130<12 77<.0026 122<.07 18 56 98<.096 -19 33 -14 -32 95<.13 -43 20 87<18 -50 19 110<.95 89<-1.2 -16 44<1 47 -24 130<6 129<.7 13 76 122<.51 127<-15 96<10 35 -32 -37 56
133<.4 133<.1 60<450 -65 1 60<210 128<.12 146<.59 42 -14 -28 69<82 25 -20 135<.85 34<1 60<450 53<-200 -33 128<.82 53<-7 14 -39 29<1 23 -29 139<.52 26 -60 144<.49 -3 118<.85 83<270 61 -5 16 45<1 118<.96 146<.95 90<.023 12 1<1 2 69 -4 4 -29
121<.65 121<.14 -61 127<0 132<.1 122<.43 61<11 76<.5 122<.039 5 35 -21 -24 54 58<.23 41<.95 -24 29 -61 120<1800 51<650 17 -33 126<-340 5 -59 110<.95 76<.5 1<740 127<56 121<.98 132<.0042 58<.057 -25 34 48 0 -25 122<.64 -34 36 145<.27 30 -32 126<-340 -21 71
110<.73 110<.13 93<450 -61 125<8.9 -33 39 129<.87 98<-1.5 -45 41<1 51<9 139<.39 41 -16 91<.028 5 -22 131<.32 -15 31 109<.97 -52 8 110<.92 41<.7 129<.81 -17 34 129<.91 80<-.12 132<.046 -18 39 54 6 50<95 95<.56 71 -6 129<.92 92<47 -28 92<130 39 -21 60
121<.73 121<.27 121<.072 -64 108<.031 109<.42 -32 98<-.8 -28 59 32<1 -44 21 53<-2 98<-1.5 -35 44<1 91<.028 40 120<3800 58<.012 -10 37 109<.98 -18 22 -26 40<-.52 89<-.25 -10 -55 12 146<.84 2<.22 121<.89 76<.5 41 -4 68 13 95<.029 40 108<.33 33 94<.074 17 -49
113<3.5 113<.81 74<350 125<23 -64 80<.2 -28 39 10 34<1 -21 118<.54 1<130 2 14<2 61 -9 -11 42<-.11 17<1 -22 24 136<.81 136<.027 -11 108<.54 98<-1.5 -32 141<.54 74<200 34 -21 62 108<.6 91<.018 -54 13 41 83<50 86<.0026 53 -13 118<.96 1<13 2 67 0
39<.55 132<.0091 128<.32 80<.2 -33 48 -53 127<0 60<90 39<-.44 -28 14 50<53 0<160 -1 55<7 50 -18 34<1 139<.69 -37 13 128<.98 51 120<9900 -35 25 75<4 -2 92<27 1 -63 127<0 1<56 70<1 -6 33 50<95 132<.079 34 50<1 -9 68 60<280 47 -7 -38
121<.57 133<.1 92<250 -58 10 87<18 117<.18 -42 61<2 121<.27 -18 19 107<280 15 82<.000041 143<.48 19 -22 -38 91<.43 -19 58 110<.89 62<-.13 94<.00086 -32 61<6 26 -13 66<540 14<2 82<1 33 -16 32<1 91<.36 -28 25 34 -19 126<-100 92<47 94<.067 23 -46 42 64
110<.65 110<.18 92<190 93<450 -52 143<.1 40 -33 93<21 32 -31 119<.65 143<.55 92<43 -5 -40 143<.6 34 -15 132<.1 58<.057 1 35 -24 110<.95 88<.086 55<3 89<-1.6 -22 29<1 46 -21 11 10<1 105<.95 5 -43 26 146<.84 136<.041 -5 65 101<1 92<47 -19 50 -34
124<.55 124<.17 32<1 0<350 -53 58<.36 -35 45 13 127<0 0<24 -17 17 51<650 95<.21 128<.32 57 -9 -22 94<.31 -54 0 58<.071 39<1.1 111<.44 0<160 -37 10 1 70<.84 -7 32 39<.55 51<7300 15<1 35 -29 -21 47<1 138<.91 59 137<.37 -29 37 57<59 25 -34
110<.8 121<.14 60<330 125<23 -55 144<.71 -30 27 93<24 45 -33 127<0 64<830 75<19 84<27 4 25 81<.79 -48 6 -31 125<8.9 -40 87<10 52<8 -35 37 50 110<.97 60<450 76<.24 144<.27 -2 86<.53 45 -14 52<-93 -43 121<.86 -23 41 -4 56<6 52<-150 -2 65 -1
110<.8 121<.14 129<.83 85<.5 83<150 -40 13 25 -59 129<.89 83<330 76<.12 10<2 39<-.77 -12 12 130<8 38 107<9300 19 -33 -16 -46 118<.43 -1 -47 110<.97 146<.87 33<1 121<.86 124<.76 39<.93 73<.00012 -61 11 24 28 2<.76 46 -18 -28 -4 126<-100 129<.91 -41 39 65
111<.63 117<.13 129<.85 58<.44 93<450 -39 22 39 -59 40<-.84 129<.77 104<.052 117<.48 47 -10 57<12 14 -37 -32 14<2 1<56 56<6 -19 21 138<.83 41 -8 57<27 -35 23 58<.1 40<-.34 132<.028 -28 76<.046 22 -25 39 129<.81 21 126<-100 74<190 40 -31 1<44 9 61
133<.4 133<.07 -54 122<.039 -23 82<.059 129<.58 34 109<.15 22 -44 104<.052 40 129<.6 -28 52<-12 -9 42 122<.51 40<-.34 17<2 122<.039 -35 109<.55 50<38 15 141<.82 -32 28 33<1 30 -21 34 146<.84 124<.47 -12 45 94<.12 10 -52 49<.89 52<-200 -5 8<.74 62 8 15
110<.89 110<.13 -45 127<-9 41<1 56<6 143<.77 68<2 108<.33 95<.13 18 -28 -42 11 9 60<24 -6 22 130<12 113<1.2 -17 64<830 34 -13 -19 87<18 136<.91 109<.26 6 -38 8<.25 25 -19 38 130<6 110<.96 94<.24 40 2 61 122<.51 90<.99 124<.84 -33 35 -40 47
39<.55 137<.092 -48 122<.8 122<.012 -29 39<-1.1 75<12 1<1 29 145<.27 48<.3 12 -44 13 -52 122<.51 1<740 77<.25 84<38 84<15 58<.1 -1 39 49<.49 10 -42 33 -29 -38 45 50 122<.093 125<1.1 84<27 -2 30 -23 142<.88 1<56 58<.31 46 -14 57 1<450 22 -34
121<.65 121<.072 -50 107<480 94<.14 -22 20<1 42 -23 123<.12 40<-2.2 21 -38 43<1 68<1 86<.012 72<.14 9 -33 -24 14 -42 110<.95 91<.085 107<10000 97<.15 45 -7 40<-.52 -30 94<.31 33 -41 141<.32 32 112<.71 -25 11 126<-100 139<.89 110<.97 11 -45 34 136<.083 0 60
133<.61 133<.07 -49 58<.44 118<.58 10<1 39<-.77 -22 2 50<1 -39 126<-17 100<1 22 -26 43 -19 37 10<1 60<130 41<.78 61<1 19 58<.057 -41 10 38 -28 50<95 75<3 39<3.6 133<.77 -5 41 -32 118<.96 59 -8 91<.085 146<.87 39<-1.4 -16 45 91<.028 23 -33 -13
133<.66 133<.1 60<450 -45 7 51<4900 15<1 133<.27 87<18 78<5 93<12 12 -30 26 36 0<170 4 86<.38 43 -21 -24 109<.99 -26 16 42<.42 40<-.46 60<450 47<1 5 -39 -54 24 146<.84 84<10 93<160 132<.028 -8 40<-1.2 -10 45 -34 55 109<.46 109<.31 18 -67 20
112<.71 113<.81 60<300 125<23 -50 144<.71 -26 37 58<.36 -24 66 10<2 91<.21 140<.13 1 -31 94<.2 -17 17<3 58<.071 4 52 -16 53<4 58<.03 125<2 -19 35 134<.92 28 -11 125<1.3 5 -42 10<1 60<300 116<.69 -18 84<8 -16 34 -43 72<.022 5 57<2 -2 52
110<.8 110<.13 129<.7 61<2 60<55 -15 43 -26 -50 129<.89 15<1 136<.17 62<-.22 -11 129<.74 33 1 136<.95 143<.55 51<300 -4 -48 7 90<.96 136<.99 19 -42 32 92<22 6 -36 62<-.1 -50 -11 110<.97 146<.87 39<.93 62<-.13 -23 18 35 -10 130<6 129<.7 -5 59 2
110<.89 110<.13 60<280 -40 93<21 44 -26 108<.35 110<.73 94<.18 39<-1.4 145<.32 -46 10 1 19 30 109<.99 24<1 40<-1.1 -37 134<.35 -24 94<.31 50<7 -27 18 -28 32 20 126<-100 94<.12 109<.51 -30 145<.35 -19 49 -50 56<6 6<.049 95<.56 56 -15 -4 146<.25 -29 34
121<.73 129<.89 121<.072 -33 101<1 136<.12 129<.66 14<2 140<.98 49 -14 -1 81<.0023 -21 17 78<23 81<.97 137<.71 -30 23 12 27 -20 19<1 -57 52<24 -30 29 10<2 120<12000 99<1 49<.85 35 -9 -30 40<-.14 31<1 -54 6 19 129<.87 14<2 137<.96 29 -33 -27 51
121<.65 129<.87 75<19 136<.0035 -33 101<1 8<.21 28 57<19 50<95 -25 16 122<.052 -14 37 126<-68 -41 9 -35 87<18 -43 18 122<.51 100<1 108<.33 28 108<.67 73<.077 141<.82 132<.97 129<.85 -18 -72 22 15 22 33 39<.55 50<38 31 -25 43 2<.22 84<240 55 0 -21
110<.89 110<.13 129<.83 85<.5 -21 28 -52 89<1.3 83<240 15<1 129<.89 10<1 81<.97 75<19 2 -40 32 89<.73 25 -21 100<1 85<.19 -13 36 -29 82<.42 -34 10 50<13 24 48<.75 -51 1 38 50<95 10<1 75<7 -13 31 83<29 -10 54 129<.93 81<.26 9 -33 34
110<.89 121<.072 -43 121<.27 94<.2 58<.057 -13 -46 91<.29 -18 132<.15 32 -28 62<-.13 123<.083 88<-.23 -19 39 88<-.028 132<.85 13 -31 -31 109<.99 92<210 40<-.34 132<.059 -5 17 70<.51 -7 37 -29 39 92<34 94<.12 23 -45 10<2 105<.99 28 58<.44 -36 23 142<.92 52 1
121<.73 121<.27 109<.72 109<.62 76<.7 125<2 -3 -35 25 145<.098 -23 104<.48 53 0 125<8.9 -43 8 83<270 76<.24 125<1.1 83<45 75<5 12 -24 24 39<1.3 -17 23 -18 -36 112<.83 39<.93 145<.25 29 97<-.012 -43 9 22 56<6 142<.85 51 109<.93 -24 29 145<.7 30 -16
122<.51 131<.076 -40 122<.039 17<2 128<.32 20 -20 112<.24 -18 28 109<.55 50<13 36 50<390 97<.024 -30 128<.87 96<2 18 -43 130<12 29 -30 28 74<230 79<-.12 -9 58<.31 37 -13 10<1 -40 15 1<44 74<110 17<1 36 -29 -55 127<0 52<-200 -18 6<.049 54 -3 -35
39<.55 131<.076 -37 14<2 50<48 0<160 129<.85 15 -25 109<.46 -3 37 143<.55 125<8.9 136<.95 -37 16 132<.15 24 -32 39<-.19 22 143<.78 129<.63 14 -39 15 109<.2 0 -34 1<160 116<.1 -28 60<300 15 -33 142<.88 50<95 81<.12 1 54 12 109<.94 132<.15 8 -48 22
110<.95 110<.068 -35 127<0 53<54 137<.85 15<1 114<.98 75<19 122<.51 129<.55 108<.35 11 75<6 -46 13 123<.2 122<.07 -19 145<.44 33 -18 12 31 -11 -39 -21 88<.086 37 -10 44 89<.35 129<.66 127<56 145<.27 32 -19 -29 -44 55<5 48 -18 129<.79 123<.85 28 -22 49
121<.89 123<.045 58<.36 -46 90<.023 -24 42 127<0 41<1 90<.19 104<.94 72<.0024 52<47 1 -43 16 41<.73 37 -8 -13 58<.023 -4 28 84<11 89<-.39 -21 100<1 44 -14 -39 126<-100 52<-19 86<.0026 31 41<1.3 27 84<180 14 -55 -45 1<25 -9 95<.56 47<1 49 -7 -17
110<.95 115<.049 0<300 -39 83<170 -21 26 83<220 62<-.13 144<.71 130<6 10 -43 130<4 -14 17 112<.41 146<.62 0<170 -1 32 -15 11<-.42 -22 115<.97 21 -10 120<2500 29 132<.028 16 86<.0026 -54 17 130<6 120<28000 6<.049 51 -6 142<.5 23 -33 132<.079 -25 142<.81 35 -25
110<.92 129<.89 136<.0035 -31 86<.24 132<.1 60<220 133<.05 -28 107<480 36 37<1 82<.028 26 91<.36 -10 28 -34 37 41<.95 129<.81 -41 16 83<110 31 -14 122<.093 -31 52<-16 -13 36 40<-.68 -39 20<1 100<1 9 -44 18 126<-100 129<.92 122<.64 -47 20 32 110<.97 21 52
121<.89 129<.89 121<.072 -27 130<8 83<270 0<210 77<.5 91<.11 25 91<.24 -16 15 -23 32 91<.0079 18 -38 107<11000 78<2 83<170 104<.052 6 -36 28 129<.66 37 -6 -39 84<5 6 127<0 -16 -54 126<-100 129<.93 121<.91 18 -36 33 2<.22 118<.88 127<-110 11 50 10 -23
121<.89 129<.89 14<2 41<1.5 77<.5 129<.66 14 89<-.64 -31 121<.35 93<230 -27 22 129<.77 -6 7<.034 36 -9 -20 60<160 0 51 89<1.3 -20 27 127<0 128<.82 42 -24 84<5 9 -51 129<.93 93<160 39<3.6 8<.38 39 -7 -17 109<.92 22 72<.94 -60 9 117<.39 0 47
131<.84 131<.076 -32 76<.32 127<0 103<1 89<-.39 94<.73 -8 30 15 -21 129<.77 54<8.5 23 120<1800 9 -39 89<.61 -41 22 145<.29 129<.55 -30 94<.27 -15 32 -34 98<.4 58<.071 17<2 -14 31 120<28000 1<1 -21 6<.049 43 -11 -18 120<13000 117<.76 -20 15 58<.31 8 -61
122<.51 39<.93 123<.045 -34 14<8 43<1 51<3900 86<.38 124<.67 145<.55 55<8 27 -6 -18 123<.61 59<.033 -37 12 92<43 -22 27 -26 -15 -40 -40 142<.85 130<12 122<.07 6 36 -22 95<.023 6 -40 2<.22 124<.37 -14 50<180 92<250 50 1 76<.091 21 -41 90<.023 28 -39
10<2 118<.94 76<.16 84<44 31<1 17<1 -22 13 133<.07 -27 41<.87 31 -8 49<.091 -12 88<.12 62<-.34 -8 37 -17 74<17 13 32<1 -33 19 -34 111<.95 118<.35 62<-.22 -6 36 111<.72 61<2 10 97<-.031 -38 132<.079 58<.071 -15 26 -29 14 74<66 -2 6<.049 47 -11
113<5.1 113<.56 0<390 -35 93<21 35 -24 76<.32 129<.66 13 126<-53 107<7300 -34 129<.89 11 -30 133<.74 91<.36 -14 15 0<52 -11 32 145<.29 3 -35 129<.93 143<.91 126<-100 91<.028 29 83<140 0 -45 75<7 139<.85 -17 26 37 59<.024 -52 14 6<.049 59<.17 50 -9 -25
110<.97 110<.068 -31 136<.0035 -28 0<760 115<.34 100<1 87<4 52<-3 82<.83 143<.29 -43 -5 22 12 130<8 51 -16 -21 108<.54 115<.98 105<.99 72<.022 58<.086 -9 140<.98 30 -16 20 128<.96 -7 50 -26 130<7 9 -28 126<-13 -40 11 126<-100 143<.85 -36 21 136<.12 -6 51
122<.51 122<.012 124<.066 -35 -10 62<-.28 95<.0099 122<.093 20 135<.58 -40 14 -37 1<500 27<1 120<3800 75<3 49<.19 21 -13 6<.049 33 -23 55<4 114<.19 -16 19 55<6 -36 6 -23 132<.028 26 -25 1<44 61<20 -45 32 50<180 6<.049 47<1 98<-1.5 -8 51 -25 -11 -6
110<.98 110<.068 74<230 -31 15 101<1 58<.44 115<.14 91<.11 7 -26 58<.31 74<280 58<.071 143<.52 16 72<.033 -16 85<.057 27 -8 109<.62 56<5 -14 20 34 120<14000 -26 20 91<.034 27 -34 83<330 28 -15 126<-36 92<150 -41 10 120<1800 37 120<4900 -26 19 126<-88 -6 50
110<.98 133<.05 -38 15<1 123<.028 122<.07 -42 11<.053 -23 26 83<330 130<8 138<.91 138<.13 -1 105<.97 48<.66 28 130<4 39<-2.3 32 83<170 138<.83 -37 9 17 24 39<-.77 -25 31<1 130<2 30 19<1 16 -27 36 137<.37 -33 6 -5 -30 39<2.4 -24 22 122<.51 4 49
110<.98 110<.049 -29 129<.66 97<-.038 82<.065 -22 79<-.078 -14 34 123<.15 40 129<.55 -6 89<.16 31 -7 110<.43 129<.87 94<.0058 19 -16 47<1 -38 26 146<.87 104<.48 129<.89 36 2 129<.81 80<-.29 17 127<-9 -10 -57 97<.081 123<.35 -4 33 -17 129<.93 -34 21 47<1 43 -16
10<1 99<1 39<1.3 80<.4 108<.072 88<-.15 -20 23 79<-.06 -25 89<-.13 -18 7 -30 108<.56 80<-.23 -11 31 -16 -46 115<.79 76<.24 28<1 130<12 93<32 30 48<.64 15 -13 55<8 -37 15 -34 -19 57<6 104<.94 23 130<2 18 -30 93<230 39<-1.1 -15 130<8 48 5 3
122<.51 123<.028 129<.58 11 -43 89<-.39 120<1800 92<27 -12 32 140<.71 -30 -5 89<-.071 83<45 1 32 120<14000 1<450 139<.85 129<.7 123<.12 37 -1 105<.68 -22 3 107<7800 29 105<.9 16 -43 -40 76<.015 32 -17 2<.22 125<1.5 120<13000 47 76<.12 25 -28 -15 107<280 16 -47
121<.73 113<.56 104<.94 92<150 -43 14 -3 75<19 53<-2 74<66 86<.012 20<1 22 -13 61<110 -23 28 21 92<61 104<.48 28 -6 105<.99 -36 23 -21 107<10000 146<.84 2<.12 136<.041 -5 37 -5 136<.91 57<24 -33 18 17 82<.000041 -46 76<.067 107<11000 -24 29 48<.56 15 -44
122<.51 133<.05 -31 74<430 62<-.13 58<.12 7<.023 1 -25 143<.55 -48 0 15<1 122<.07 1 130<7 88<.043 36 5 108<.35 98<.4 32 -10 109<.51 88<.098 -55 5 30 92<22 10 -29 -38 2<.22 127<27 75<210 83<330 8<.64 45 -1 -6 96<2 20 -30 -25 109<.86 13 -49
122<.51 61<2 129<.85 83<34 89<.51 7 -34 144<.49 -2 32 115<.26 -35 17<2 -8 33 41<1.1 121<.89 125<8.9 33<1 -27 16 144<.87 47<1 -29 31 38 18 89<-.39 -13 122<.0073 -18 135<.92 24 -11 112<.41 8<.33 127<0 23 -23 -25 40<-1.2 -12 126<-180 1 0<52 -6 48
39<-1.1 93<21 139<.11 80<-1.2 22 -34 14 120<2500 -3 -32 57<12 104<.48 121<.35 83<19 28 -22 1<19 -11 30 120<13000 39<2.4 98<.4 135<.89 -9 20 -32 -39 21 8<.38 126<-68 120<4700 43 86<.13 9 -32 1<33 4 47 121<.65 23 1<56 60<130 95<.029 17 -31 -58 11
112<.87 79<-.1 -16 120<2500 139<.071 -29 84<91 86<.38 33 -14 -13 127<-9 128<.32 46 76<.24 53<54 84<8 -12 89<.51 120<28000 18 -20 -14 45 -24 80<.029 127<56 6 -31 93<200 -40 13 42<0 17<2 -23 26 84<10 120<9300 22 -30 93<200 76<.5 44 -16 86<.0026 27 -17
110<.98 121<.052 -29 127<56 96<3 128<.32 132<.21 41 -26 41<1 94<.024 50<110 144<.93 -25 10 26 118<.27 143<.48 16 -15 116<.81 -35 -7 93<43 50<150 -19 28 76<.067 113<1.2 -18 88<.043 33 143<.82 16 100<1 -40 14 -10 20 89<.35 -39 17 136<.083 -21 126<-100 -11 45
58<.44 113<.56 -27 89<1.3 120<2500 79<-.12 -12 20 61<1 112<.14 -17 21 31<1 10<1 133<.4 107<7800 -25 32 -42 119<.76 108<.33 128<.4 -28 29 113<2.7 15 112<.98 -32 17 58<.03 -9 32 120<14000 136<.041 -19 108<.45 22 -10 32 36 6<.049 0<88 -6 107<11000 49 10 -44
110<.98 62<-.13 95<.1 89<-.39 -23 2<.22 107<9300 23 -12 -17 -28 133<.05 -24 0<760 52<-35 120<28000 95<.21 4<.026 28 -11 56<6 83<62 -43 13 16 -16 118<.31 9<3 124<.23 104<.99 -29 17 81<.92 19 -11 31 56<2 13 124<.23 20 -17 -24 93<160 42 81<.95 -31 16
110<.98 111<.033 74<250 -31 15 15<1 80<-1.2 100<1 39 -1 45<1 130<12 76<.5 127<27 93<450 52<-93 139<.87 37 -2 8 139<.69 49<.19 9 -40 21 93<72 -32 16 117<.48 100<1 29 -18 80<.57 -37 11 55<8 -32 20 -34 57<27 -27 6 127<-110 -11 142<.85 41 -11
110<.98 76<.24 123<.43 120<2500 117<.091 74<230 -28 33 75<12 32 -13 40<-1.1 -31 131<.8 120<4700 91<.77 35 -11 75<3 20 -16 97<.037 -38 11 120<28000 57<7 50<120 19<1 12 120<14000 -32 22 23 87<10 29 -10 -29 128<.4 58<.18 27 -24 -23 120<13000 39 109<.93 -33 20
122<.8 121<.052 -27 79<-.06 136<.12 4 80<.2 -30 2 50<59 146<.039 -21 45<1 14<2 86<.53 48<.81 28 -17 -24 -6 -22 109<.99 132<.1 53<-160 -25 96<3 109<.51 50<150 -29 82<.11 27 -20 119<.3 -10 27 125<1.5 33 -13 132<.99 -34 11 16 6<.049 4<.16 39 -16 -24
122<.51 125<8.9 17<1 42<.42 89<1.3 107<480 11 -24 26 89<.51 89<-1.2 93<28 16 -39 53<54 4 35 108<.6 109<.2 17 -39 15 124<.11 -24 17 109<.42 52<-14 -27 21 72<.057 51 -11 112<.41 69<38 2<.037 25 -18 -34 120<13000 6<.049 42<-.11 -8 46 -11 109<.93 -33 23
112<.83 75<19 116<.15 128<.57 52<-1 72<.045 -30 16 24 -23 116<.44 75<4 24 128<.12 24 -7 50<280 59<.00017 40<-.2 120<2500 4 -22 10 10<1 128<.94 12 -21 80<-.23 -8 34 24 -26 42<.16 115<.89 12 -21 6<.049 103<1 100<1 146<.84 97<.081 30 -10 -20 37 -21 -27
110<.98 127<-11 53<-7 62<-.13 -14 136<.0035 -23 50<5 128<.71 19 -20 10 126<-100 42 121<.73 -7 33 128<.93 126<-36 90<.99 48<.43 83<50 32 -16 83<190 -29 136<.17 36 -20 18 133<.33 59<.028 41 59<1 -21 25 -3 8<.083 6 54<3.7 -33 10 120<12000 40 136<.99 -30 17
115<.049 111<.26 -30 8<.33 25 -26 132<.98 129<.66 120<14000 108<.6 54<6 44<1 130<12 107<1600 107<480 20 -24 41 -11 -17 107<280 26 8<.28 5 -32 -31 43 118<.27 6 76<.03 136<.91 80<-.23 -30 80<.57 95<.0019 16 -15 -28 138<.91 28 -12 130<2 5 -40 11<-.32 -16 24
112<.87 129<.89 14<8 107<7800 122<.8 107<4700 122<.64 144<.27 40<-.75 -31 97<.03 31 -18 73<1 5 44 -30 -18 31 107<10000 43 130<8 94<.24 32 -13 -27 -25 84<5 13 118<.54 128<.82 29 1<140 -33 14 133<.77 139<.92 -54 8 -6 129<.93 135<.92 12 -22 98<.4 38 -12
110<.99 141<.82 75<4 65<660 83<180 104<.87 104<.48 126<-100 -25 140<.083 -18 108<.35 31 -6 -44 88<-.23 -18 62<.29 56<12 22 -6 -17 88<-.018 -10 49 52<-16 13 -33 62<-.13 -21 65<130 83<150 -6 -35 104<.94 10<1 0 37 120<28000 120<14000 -4 27 -31 124<.72 -17 27 35
110<.98 123<.045 0<230 -34 79<-.078 -15 32 14<8 0<760 62<-.13 123<.083 32 141<.71 79<-.16 5 -24 60<270 27 -28 6<.049 146<.56 15 109<.99 54<11 91<.028 101<1 62<-.038 -17 30 -18 53<-41 -30 107<480 27 -11 24 26 -22 71<1 -31 14 -19 126<-88 -15 91<.018 -10 43
133<.87 133<.05 -23 92<68 98<-.56 144<.71 -34 105<.00055 19 -20 75<38 103<1 13 -17 133<.66 -32 21 53<-87 18 143<.55 53<-47 12 140<.13 -2 -38 82<.028 49<.46 108<.6 -22 19 30 98<.32 109<.98 2 -30 -41 100<1 53<-100 -33 142<.81 23 131<.96 10 -39 98<.52 38 -4
110<.97 99<1 28<1 136<.0035 -19 93<21 110<.13 46 130<12 43<1 16 -16 -14 118<.74 89<1.3 89<.51 54<4.5 89<-1.2 137<.49 5 -41 130<10 16 -14 -6 -20 37 109<.99 8<.074 6 52<-300 14 79<.2 -29 13 16 -38 21<1 93<72 -46 2 15 130<3 93<230 41 -6 -4
58<.53 89<-.39 50<38 92<27 -26 69<23 30 -3 -19 82<.014 95<.1 120<12000 32 120<14000 -34 24 130<4 17 96<6 -35 20 98<.4 84<91 58<.15 93<66 120<13000 -16 23 145<.35 58<.017 -1 42 -5 51<4900 34 -14 -11 73<.15 105<.99 145<.27 -1 -51 6 7 115<.34 -6 34
110<.98 129<.66 15<1 34<1 98<0 41<.78 41<.27 -14 81<.47 47 -7 -5 141<.43 5 -23 86<.025 42 -1 120<5600 -35 23 39<-1.4 76<.32 -31 3 120<2900 41<.61 -15 53<-2 31 -3 94<.067 50<150 80<-.038 -19 7 23 98<-.11 11 92<34 -44 -13 126<-78 -16 87<4 40 -13
39<.93 129<.66 88<-.036 136<.12 4 -27 78<3 2 76<.24 53<-100 -7 57 -6 40<-1.2 1<1 123<.12 -31 18 -34 126<-78 -18 137<.71 125<1.5 78<2 123<.28 -17 20 -34 107<2200 -19 45 21 142<.78 1<270 145<.29 25 109<.46 21 113<4.9 -26 3 33 109<.93 72<.3 -1 -47 14
110<.98 123<.028 -26 44<1 11<-.18 8<.38 0 -25 88<.059 89<-.39 -4 77<.0026 140<.083 128<.99 -17 16 57<6 7 49<.98 33 -8 82<.19 -20 20 10<2 120<6100 57<14 17 -12 122<.039 92<34 -27 15 -41 85<.25 17 89<-.071 14 -34 119<.65 -35 16 120<12000 36 89<.16 16 -31
122<.51 43<1 123<.045 122<.052 -32 10 80<-1.2 129<.91 27 -18 31<1 58<.31 123<.68 59<.01 95<.0019 7 -15 84<10 -8 27 94<.067 140<.88 -16 24 85<.77 72<.88 -40 4 13 82<.02 11 -46 81<.078 0<61 8 -18 94<.5 33 -9 -28 134<.75 125<1.5 28 -11 85<.14 9 -40
115<.013 -25 27<1 120<28000 108<.62 108<.54 123<.045 -18 146<.81 144<.99 80<-.12 143<.48 143<.18 -11 52<-3 -3 32 -17 14 20 120<6100 59<.038 84<10 -1 -41 11 20 145<.44 11 120<12000 52<-19 13 -26 120<21000 -58 5 108<.7 34 112<.62 -21 17 108<.68 -34 10 74<160 -31 13
122<.51 139<.39 92<190 123<.045 -23 115<.14 93<450 19<1 -29 57<27 14 -23 29 91<.061 -7 20 45 57<27 21<1 52<-35 132<.1 8 -17 136<.99 -18 75<3 -26 11 23 41<.7 93<72 17 -27 88<.086 98<.52 40 -11 -6 40<-1.2 74<93 13 -33 2<.22 52<-150 -7 35 -13
127<-2 58<.44 120<28000 52<-35 94<.31 52<-93 33 6 145<.57 17 -41 130<6 128<.71 79<-.31 -20 31 72<.033 123<.61 -28 14 81<.9 26 0 108<.54 56<11 123<.94 128<.71 -19 22 -27 -13 52<47 -44 10 108<.68 -41 17 21 48<.54 98<.22 123<.61 28 -19 -18 65<1 -28 -3
11<-.18 96<3 -15 12 0<230 117<.13 129<.58 13 11<.2 -30 6 17<2 65<480 27<1 108<.35 37<1 15 -17 108<.4 -22 129<.87 87<10 124<.61 32 2 -18 -9 -21 -19 65<44 144<.49 23 -12 29 48<.59 137<.58 32 117<.83 -16 23 42<1.4 144<.87 -18 24 108<.54 10 -25
15<1 51<4900 99<1 107<2400 94<.056 -17 80<-1.2 31 76<.24 132<.046 57<22 -20 19 126<-27 129<.7 17 -33 34 -18 52<-6 26 137<.49 74<45 2 31 84<27 141<.8 -23 17 16 130<2 5 -31 94<.22 129<.89 11 137<.83 130<2 1 -46 10 132<.0018 10 -43 57<44 -26 13
10<2 11<-.087 -18 123<.12 129<.66 11 -28 11<.2 0<73 122<.71 103<1 19 -17 -21 -9 -10 122<.8 118<.39 31<1 139<.56 93<200 47 1 59<.00017 53<-73 13 -23 23 54<4.5 13 -30 68<1 127<-13 93<230 14 -18 93<55 83<170 -20 74<430 37 -15 -36 11 118<.91 39 -1
122<.51 62<-.13 136<.12 130<5 95<.0019 46 -6 65<99 -25 12 -23 136<.0035 -21 117<.9 14<2 130<4 86<.059 64<130 88<.086 -33 5 10 122<.012 -6 34 77<.0026 139<.59 139<.071 -17 130<12 38 -3 9 -10 -6 141<.82 -19 14 1<44 109<.86 15 -47 50<65 35 60<280 17 -21
60<450 50<1 -23 86<.24 103<1 143<.91 126<-88 101<1 75<10 125<1.1 87<18 116<.93 40 -10 -11 86<.085 -20 24 132<.99 -29 11 -38 42<.42 132<.046 128<.4 32 3 -11 65<130 128<.91 25 -9 35 145<.85 -27 11 -20 143<.55 81<.9 -29 22 13 126<-5 126<-120 9 -43 19
129<.66 101<1 98<0 76<.32 62<-.34 -10 37 -13 52<-93 28 84<74 47<1 140<.083 8 -35 29 67<.87 -16 29 116<.64 129<.58 -36 82<.037 -18 20 22 108<.62 118<.27 4 94<.074 90<.89 108<.54 139<.56 -27 95<.023 24 -14 -42 15 89<.61 -30 10 82<.028 118<.03 -12 34 -6
15<1 48<.59 42<1 125<8.9 52<-8 43<1 15 -22 61<1 9 -16 26 130<3 2<.037 40 -4 48<.41 58<.03 -12 22 -14 93<21 104<.48 98<-.56 -6 46 -3 127<0 108<.33 49<.38 -16 33 52<-26 85<.036 13 -17 134<.87 63<.56 -50 0 9 93<270 -37 16 40<-.4 -24 10
10<2 60<110 39<-.77 120<8300 125<23 -23 11 14 58<.071 -2 140<.98 34 -1 121<.81 108<.62 -18 26 145<.47 -9 -59 98<.4 121<.96 61<3 85<.25 146<.039 -16 30 60<280 8 -27 52<24 125<1.1 40<-.75 14 145<.32 23 -28 -28 22 138<.95 35 -8 55<1 84<38 19 -21 -29
98<.4 110<.97 115<.013 -24 9<3 112<.31 104<.99 53<120 32<1 -20 17 19 48<.51 18 -12 17<1 115<.96 39<.93 -3 15 -22 83<34 -6 33 112<.18 52<-26 70<.025 24 -16 47 83<180 10 -15 138<.91 39<2.4 34 -7 -15 94<.43 58<.086 -4 59<.044 41<1.5 -56 2 9 18
11<-.18 -11 0<230 123<.12 129<.6 52<88 33 -9 60<140 -31 139<.81 79<.022 -11 32 -21 60<130 139<.83 97<-.023 91<.29 -3 50<30 -1 41 62<-.15 -21 0 27 79<.24 -19 13 123<.083 34<1 1 47 39<-1.1 84<7 15 -25 76<.32 91<.028 30 91<.039 -21 60<450 19 -12 -18
15<1 107<10000 107<7800 110<.96 56<5 130<5 141<.71 57<6 -7 82<.15 -50 0 16 14 81<.014 60<300 -10 27 109<.55 104<.94 108<.35 26 -13 48 5 130<6 35 -13 2<.22 36 -10 110<.55 9 108<.62 91<.039 141<.77 -8 -72 -6 92<130 19 117<.9 -29 9 57<59 -24 12
10<2 99<1 80<1.2 80<.4 104<.94 52<-30 118<.96 136<.81 30 -13 -24 -18 94<.43 94<.024 56<7 26 -8 -11 30 -18 22 -31 94<.14 124<.17 88<.022 -24 20 51<6300 98<.4 27 83<130 -21 23 0 86<.13 31<1 83<220 88<-.011 31 42<1.5 14 -25 -17 118<.91 -30 15 -28
120<28000 0<230 123<.028 -24 14<8 123<.94 130<12 89<-.39 104<.94 59<1 -26 12 8 130<6 137<.19 18 112<.87 -10 15 18 -16 -18 -18 76<.32 130<8 56<1 -18 137<.96 92<30 124<.72 18 -27 6<.049 14<2 35 -3 -12 -15 92<150 54<4.5 -36 12 13 -17 92<130 0 -39
76<.24 127<56 53<54 79<-.06 87<3 -15 6 120<28000 108<.62 108<.58 50<5 -11 87<3 80<-.29 80<-1.2 27 -10 130<10 53<-1 31 -2 109<.46 18 -23 75<3 139<.24 -20 24 34<1 -24 8 120<12000 12 -45 108<.73 37 -2 108<.68 -27 14 33 145<.16 -35 2 134<.47 3 -25
69<10 89<1.3 126<-15 -20 127<-39 -14 20 16 29<1 89<-.39 52<-6 136<.91 -21 18 89<-.64 140<.93 29 -8 140<.93 -26 11 66<27 52<-19 8 94<.2 91<.094 -2 -30 144<.98 19 -12 94<.14 130<6 120<28000 116<.93 36 10 -3 126<-120 29 -9 39<1.9 7 39<3 -38 13 -27
120<28000 141<.82 120<14000 120<12000 107<7800 14<2 127<0 77<.0026 65<950 75<31 120<2900 22 52<-35 26 0 113<4.9 -30 17 -17 55<5 113<4.3 -31 10 12 85<.5 84<7 109<.62 -19 23 -33 22 124<.67 -5 -34 15 141<.54 60<130 29 -14 -31 75<140 25 72<.94 -37 17 18 -27
6<.049 58<.44 43<1 11<-.18 -10 120<28000 120<14000 120<12000 56<12 138<.061 -9 108<.7 120<7300 109<.2 -17 80<.029 17 0 28 -15 130<6 20 109<.26 55<5 -20 20 -33 145<.44 21 -33 94<.31 32 -24 108<.68 -34 18 56<9 -34 15 0<100 -13 58<.82 31 -15 8<.23 10 -35
122<.8 129<.89 60<450 144<.87 40<-.2 78<2 93<160 -7 -36 6 28 107<2400 144<.93 27 135<.18 30 -16 82<.83 20 -18 136<.12 24 126<-150 17 -45 129<.93 126<-17 -41 60<90 -20 21 123<.15 60<270 -29 12 130<1 -21 128<.87 49 112<.31 -27 21 107<8300 29 112<.93 -28 16
76<.24 130<1 76<.03 42<-.75 12 -28 13 10<2 121<.98 42<.93 49<.85 -7 133<.1 -12 21 12 -38 14<2 145<.16 142<.091 -11 42 108<.33 58<.057 -1 34 108<.43 145<.44 -42 15 130<8 73<.00012 35 4 49<.46 14 -28 -17 90<.99 136<.25 100<1 16 -26 -33 74<51 34 0
120<28000 127<56 116<.03 -23 8<.43 107<10000 42<.42 56<5 72<.015 17 146<.41 3 -35 13 15<1 51<0 -18 98<.52 30 105<.68 -18 20 -16 94<.24 98<.022 40<-.68 -6 31 72<.033 12 -40 -32 112<.099 7<.085 -30 14 84<8 94<.22 -28 6 8 93<350 -28 18 72<.99 -33 12
123<.92 89<-.39 50<38 0<170 -9 28 137<.62 81<.0023 -26 137<.13 -20 12 84<21 -51 4 79<-.1 -9 89<-.071 56<11 84<21 33 7 -9 50<1 -18 135<.34 135<.076 -14 101<1 37 -11 127<0 145<.29 18 130<12 107<6100 81<.96 19 -8 84<49 -25 8 -22 -22 94<.082 5 -39
110<.99 80<-1.2 66<39 0 28 92<250 40<-1.2 81<.00003 84<5 6 -31 135<.8 88<-.011 -10 126<-120 -13 34 94<.017 12 -35 141<.17 54<6 26 -12 80<-.12 135<.43 10 -16 81<.98 69<550 97<.0046 19 40<-.3 92<81 -16 12 131<.92 30 -12 -25 141<.68 72<.057 13 -30 17 -27 24
11<-.18 109<.95 -16 5 39<.93 83<34 105<.00055 107<7800 107<2700 27<1 6 -27 -29 28 -35 95<.069 40<-.57 137<.58 81<.00003 -23 62<.047 21 -5 0<160 -6 -40 11 82<.099 54<1.7 19 105<.68 -21 20 34 42<1.3 19 111<.15 -29 107<10000 108<.56 23 -7 100<1 143<.82 11 -50 7
129<.66 54<6 49<.85 107<1600 -10 44<1 18 -14 39 96<10 107<280 145<.18 -17 24 105<.9 -24 13 25 126<-78 94<.14 127<-9 120<28000 12 -21 -22 -36 56<2 63<.052 39<1.8 8 -31 32 99<1 107<2400 39<1.3 -24 6 125<1.5 39<-1.4 -33 72<.3 9 -18 49<.091 7 52 -33
129<.66 54<4.5 123<.11 44 34<1 3 26 108<.49 101<1 12 -17 136<.011 11 -34 118<.27 128<.82 24 64<65 -12 12 108<.62 21<1 108<.54 141<.51 122<.8 108<.15 5 -33 12 47<1 53<-7 124<.86 -15 19 31 -26 80<.099 129<.79 -29 11 123<.045 3 -52 26 73<.019 24 -14
6<.049 80<-1.2 66<34 80<-1.8 -15 15 32 40<-1.2 42<.93 59<.53 -31 6 59<.033 30 -24 107<9300 105<.99 107<7800 107<5800 5 80<.2 123<.43 -43 2 1<56 -20 21 30 29 94<.27 91<.05 107<13000 55<2 -39 2 107<25000 95<.057 33 -7 123<.8 10 -38 16 -37 40<-.84 5 -34
61<2 86<.18 120<1500 -7 143<.57 53<-130 -11 131<.9 36 -11 124<.84 82<.11 5 -22 24 -8 120<1500 119<.83 17 -15 127<27 9<3 122<.039 -19 120<13000 4<.026 89<-.39 -9 86<.0026 23 63<.1 -23 15 -19 122<.22 8 86<.012 -46 7 55<5 122<.51 120<14000 -21 18 16 33 -28
129<.89 101<1 114<.93 49<.000076 -12 129<.58 129<.55 85<.5 53<-4 31 92<61 21 -30 -23 48 39<1.1 42<-.25 40<-.57 14<8 28 -16 -17 78<2 135<.43 -17 14 -20 17 -17 85<.5 92<150 118<.31 -5 109<.92 -45 13 16 19 119<.12 -28 122<.22 34<1 0 -31 107<9300 27 -9
129<.89 101<1 49<.000076 -15 123<.92 94<.14 57<3 74<110 -18 24 90<.000051 125<1.1 17 -25 28 124<.67 123<.15 129<.77 55<8 47 -9 -11 143<.22 -21 10 84<6 17 -18 -14 57<9 89<0 23 -12 123<.52 -38 3 104<.96 111<.84 -39 119<.3 -17 17 129<.93 -18 57<3 -10 21
48<.19 50<1 -19 139<.59 35 58<.017 -22 18 76<.16 120<2900 139<.071 -23 120<1200 129<.63 14 140<.88 -36 10 23 139<.92 129<.89 120<9900 127<-13 139<.75 -6 19 85<.33 139<.071 14 -30 19 130<10 120<28000 27 -16 120<14000 -31 21 56<2 8 126<0 -38 17 15 83<100 -4 -28
132<.15 59<.00017 85<.5 95<.0019 9<4 111<.033 -15 15 -12 97<.094 57<5 0 -22 17 125<1.5 57<24 -41 2 10 85<.5 97<.058 123<.028 -25 136<.0035 -17 14<8 57<4 -4 26 -17 -15 123<.12 -4 41 118<.58 110<.32 -30 60<300 97<.11 23 -15 123<.12 20 -24 114<.61 -43 -11
141<.82 141<.77 122<.8 107<7800 107<5800 55<4 19<1 6 -14 144<.27 58<.017 10 72<.057 -36 17 19<1 -3 118<.58 35 95<.069 -20 21 105<.99 -23 17 94<.017 50<110 53<-18 24 -22 40 123<.88 7 -20 1<44 -14 27 107<9300 2 -40 121<.57 -18 94<.2 47<1 35 -12 -13
129<.89 114<.95 53<-160 50<74 58<.012 -17 19 -20 129<.55 98<-.46 -24 6 129<.58 57<20 44 1 59<.033 57<8 89<.73 89<-.39 82<.0023 -28 16 22 -18 82<.13 84<49 127<-18 8 -26 22 -30 50<5 -10 21 -16 133<.97 62<-.1 -24 48<.46 9 89<.61 -20 15 53<-73 -20 32
61<110 108<.62 108<.54 123<.028 -30 92<150 21<1 130<4 91<.094 7 -16 108<.4 107<480 18 50<15 14 120<14000 -15 24 92<68 34 -8 27 85<.16 33 -13 107<5800 107<2400 -19 22 81<.96 115<.34 3 -44 5 92<130 54<2.1 31 -13 120<28000 110<.86 100<1 16 -23 25 -33 21
`;
