import { createRequire } from 'node:module';
import { gpx, kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import * as plist from 'plist';
import xpath from 'xpath';

const require = createRequire(import.meta.url);
const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');

const SHELF = `<shelf xmlns="urn:shelf" xmlns:dc="urn:dc" xml:lang="en">
  <!-- new -->
  <book id="b1" dc:year="1871"><dc:title>Middle &amp; March</dc:title><price>9.5</price></book>
  <?sort by-year?>
  <book id="b2" dc:year="1818"><dc:title><![CDATA[<Persuasion>]]></dc:title><price>7</price></book>
</shelf>`;
const EXPRESSIONS = [
  '//s:book[@dc:year < 1850]/dc:title',
  '//dc:title/text() | //@id | //comment() | //processing-instruction()',
  '//s:price[last()]/preceding::node()',
  '//s:book[1]/following-sibling::node()',
  '//s:price/ancestor-or-self::*[lang("en")]/@*',
  'id("b2")/s:price',
  'sum(//s:price)',
  'count(//node())',
  'count(/*/namespace::*)',
  'normalize-space(/)',
  'name(//dc:title/..)',
];

const PLIST = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
\t<key>Name</key>
\t<string>Tea &amp; cake</string>
\t<!-- sizes -->
\t<key>Sizes</key>
\t<array>
\t\t<integer>3</integer>
\t\t<real>1.5</real>
\t\t<true/>
\t\t<string></string>
\t\t<string><![CDATA[a < b]]></string>
\t</array>
\t<key>Icon</key>
\t<data>
\taGVsbG8=
\t</data>
\t<key>Made</key>
\t<date>2020-02-03T04:05:06Z</date>
</dict>
</plist>
`.replaceAll('\n', '\r\n');

const MANIFEST = `<?xml version="1.0"?>
<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" xmlns:cenc="urn:mpeg:cenc:2013" type="static" mediaPresentationDuration="PT8S">
  <BaseURL>https://example.com/video/</BaseURL>
  <Period id="one">
    <AdaptationSet mimeType="video/mp4" codecs="avc1.4d401f">
      <ContentProtection schemeIdUri="urn:mpeg:dash:mp4protection:2011" value="cenc" cenc:default_KID="01"/>
      <SegmentTemplate timescale="1000" media="$RepresentationID$/$Time$.m4s?a=1&amp;b=2" initialization="init.mp4">
        <SegmentTimeline><S t="0" d="2000" r="3"/></SegmentTimeline>
      </SegmentTemplate>
      <Representation id="low" bandwidth="400000" width="640" height="360"/>
      <Representation id="high" bandwidth="900000" width="1280" height="720"/>
    </AdaptationSet>
  </Period>
</MPD>`;

const KML = `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
  <Style id="red"><LineStyle><color>ff0000ff</color><width>2</width></LineStyle></Style>
  <Placemark id="p">
    <name>Ferry &amp; pier</name><description><![CDATA[<b>Daily</b>]]></description>
    <styleUrl>#red</styleUrl>
    <ExtendedData><Data name="fare"><value>3</value></Data></ExtendedData>
    <LineString><coordinates>
      1,2,0 3,4,0
    </coordinates></LineString>
  </Placemark>
</Document></kml>`;

const GPX = `<gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:gpxtpx="urn:points">
  <wpt lat="1" lon="2"><name>Start</name></wpt>
  <trk><name>Walk</name><trkseg>
    <trkpt lat="1" lon="2"><ele>5</ele><extensions><gpxtpx:hr>90</gpxtpx:hr></extensions></trkpt>
    <trkpt lat="3" lon="4"><ele>6</ele><time>2020-02-03T04:05:06Z</time></trkpt>
  </trkseg></trk>
</gpx>`;

export const xmlClients = {
  xpath() {
    const select = xpath.useNamespaces({ s: 'urn:shelf', dc: 'urn:dc' });
    const describe = (node) => [node.nodeType, node.nodeName, node.textContent, String(node)];
    return EXPRESSIONS.map((expression) => {
      const result = select(expression, parse(SHELF));
      return Array.isArray(result) ? result.map(describe) : result;
    });
  },
  plist: () => plist.parse(PLIST),
  '@expo/plist': () => require('@expo/plist').default.parse(PLIST),
  'mpd-parser': () =>
    require('mpd-parser').parse(MANIFEST, { manifestUri: 'https://example.com/a.mpd', NOW: 0 }),
  '@tmcw/togeojson': () => [kml(parse(KML)), gpx(parse(GPX))],
};
