import assert from 'node:assert/strict';
import { element, parse } from 'soxtree';

const manifest = parse(`<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <uses-permission android:name="android.permission.INTERNET" />
    <application />
</manifest>`).root!;
const camera = { 'android:name': 'android.permission.CAMERA' };
if (!manifest.child(camera)) manifest.child('application')!.before(element('uses-permission', camera));
assert.match(String(manifest), /\n {4}<uses-permission android:name="[\w.]+CAMERA" \/>\n/);
