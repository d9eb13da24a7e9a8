<?xml version="1.0" encoding="UTF-8"?>
<article id="orchard" lang="en">
  <articleinfo>
    <title>Keeping a small orchard</title>
    <subtitle>Pruning, grafting &amp; storing</subtitle>
    <abstract><para>What to do in each season, and why.</para></abstract>
    <copyright><year>2024</year><year>2025</year><holder>The soxtree project</holder></copyright>
  </articleinfo>
  <section id="pruning">
    <title>Pruning</title>
    <indexterm><primary>pruning</primary></indexterm>
    <para>
      Prune <emphasis>apples</emphasis><indexterm><primary>apple</primary><secondary>pruning</secondary></indexterm>
      in winter<footnote id="frost"><para>But not in a hard frost, below −5 °C.</para></footnote>
      and <emphasis role="bold">plums</emphasis> in summer. <xref linkend="calendar"/> has the dates,
      and <xref linkend="storing"/> says what to do with the <quote>crop</quote>.
    </para>
    <section>
      <title>Tools</title>
      <itemizedlist>
        <listitem><para>A saw<indexterm><primary>saw</primary><seealso>pruning</seealso></indexterm></para></listitem>
        <listitem>
          <para>Shears, which need care:</para>
          <orderedlist numeration="lowerroman">
            <listitem><para>Wipe them.</para></listitem>
            <listitem><para>Oil them.<footnoteref linkend="frost"/></para></listitem>
          </orderedlist>
        </listitem>
      </itemizedlist>
      <warning><para>Never stand on the top rung.</para></warning>
    </section>
    <table id="calendar" frame="all">
      <title>A calendar</title>
      <tgroup cols="3">
        <colspec colname="tree" colwidth="2*"/>
        <colspec colname="from" colwidth="1*" align="center"/>
        <colspec colname="to" colwidth="1*"/>
        <thead><row><entry>Tree</entry><entry namest="from" nameend="to">Months</entry></row></thead>
        <tbody>
          <row><entry>Apple</entry><entry morerows="1">December</entry><entry>February</entry></row>
          <row><entry>Pear<footnote><para>Quince too.</para></footnote></entry><entry>March</entry></row>
          <row><entry>Plum<indexterm><primary>Plum</primary></indexterm></entry><entry>June</entry><entry/></row>
        </tbody>
      </tgroup>
    </table>
  </section>
  <section id="storing">
    <title>Storing</title>
    <indexterm><primary>apple</primary><secondary>storing</secondary></indexterm>
    <indexterm><primary>cellar</primary><see>storing</see></indexterm>
    <indexterm><primary>2-year wood</primary></indexterm>
    <variablelist>
      <varlistentry><term>Cool</term><listitem><para>About 4 °C.<footnote><para>See <ulink url="notes/cold store.html">the notes</ulink>.</para></footnote></para></listitem></varlistentry>
      <varlistentry><term>Dark</term><listitem><para>Use a <filename>lid</filename>.</para></listitem></varlistentry>
    </variablelist>
    <example>
      <title>Counting crates</title>
      <programlisting><![CDATA[if (crates < 3 && apples > 0)
  pick();]]></programlisting>
    </example>
    <figure><title>A crate</title><mediaobject><imageobject><imagedata fileref="crate.png" width="50%"/></imageobject></mediaobject></figure>
  </section>
  <appendix><title>Words</title>
    <glosslist><glossentry><glossterm>Scion</glossterm><glossdef><para>The shoot that is grafted.</para></glossdef></glossentry></glosslist>
  </appendix>
  <index/>
</article>
