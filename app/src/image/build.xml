<?xml version="1.0" encoding="UTF-8"?>
<!-- Links the runtime image. app/pom.xml runs it; docs/shipping.md describes its properties. -->
<project name="image" default="all" xmlns:if="ant:if">
  <dirname property="source" file="${ant.file.image}"/>
  <property name="root" location="${source}/../../.."/>
  <property name="work" location="${project.build.directory}/image-work"/>
  <property name="new" location="${work}/gfrft"/>

  <!-- jlink takes the first module of a name, so the jars that were given a descriptor lead. -->
  <path id="modules">
    <pathelement location="${project.build.directory}/modules"/>
    <pathelement location="${project.build.directory}/${project.build.finalName}.jar"/>
    <path refid="maven.runtime.classpath"/>
    <pathelement path="${image.path}"/>
  </path>

  <condition property="with.openblas"><istrue value="${image.openblas}"/></condition>
  <condition property="with.archive"><length string="${image.archive}" when="gt" length="0"/></condition>

  <target name="all" depends="image, archive"/>

  <target name="image" depends="link, openblas, notices, train, completion">
    <!-- The image is made aside and renamed, so that nobody starts half of one. -->
    <move file="${image.folder}" tofile="${work}/old" failonerror="false" quiet="true"/>
    <move file="${new}" tofile="${image.folder}"/>
    <!-- A move to another file system is a copy, which drops these bits. -->
    <chmod perm="755"><fileset dir="${image.folder}" includes="bin/* lib/jspawnhelper"/></chmod>
    <delete dir="${work}"/>
    <touch file="${image.folder}.stamp" datetime="${build.start}" pattern="yyyy-MM-dd'T'HH:mm:ss.SSSXXX"/>
  </target>

  <target name="link">
    <fail message="${image.folder} would be replaced, but it is not an image">
      <condition>
        <and>
          <available file="${image.folder}"/>
          <not><available file="${image.folder}/share/gfrft-completion.bash"/></not>
          <not><equals arg1="${image.folder}" arg2="${project.build.directory}/gfrft"/></not>
        </and>
      </condition>
    </fail>
    <delete dir="${work}"/>
    <mkdir dir="${work}"/>
    <loadfile property="jvm.options" srcfile="${source}/jvm.options">
      <filterchain>
        <linecontainsregexp><regexp pattern="^-"/></linecontainsregexp>
        <tokenfilter delimoutput=" "/>
      </filterchain>
    </loadfile>
    <!-- Later JDKs keep the random generators in java.base. -->
    <condition property="random" value=",jdk.random" else="">
      <not><javaversion atleast="23"/></not>
    </condition>
    <condition property="native.access" value="--enable-native-access=org.bytedeco.javacpp,org.bytedeco.openblas" else="">
      <and><isset property="with.openblas"/><javaversion atleast="22"/></and>
    </condition>
    <condition property="unsafe.access" value="--sun-misc-unsafe-memory-access=allow" else="">
      <javaversion atleast="23"/>
    </condition>
    <condition property="huge.pages" value="-XX:+UseTransparentHugePages" else="">
      <os name="linux"/>
    </condition>
    <!-- Results record this version, which OpenBLAS's module does not carry. -->
    <condition property="native.version" value="-Dgfrft.openblas=${openblas.version}" else="">
      <isset property="with.openblas"/>
    </condition>
    <condition property="backends" value=",org.gfrft.openblas" else="">
      <isset property="with.openblas"/>
    </condition>
    <condition property="formats" value=",${image.formats}" else="">
      <length string="${image.formats}" when="gt" length="0"/>
    </condition>
    <property name="linked" value="org.gfrft.app,org.slf4j.simple,jdk.charsets,jdk.zipfs${random}${formats},${image.plugins}${backends}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="-J-Xmx1g -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 --no-header-files --no-man-pages"/>
      <arg value="--module-path"/>
      <arg pathref="modules"/>
      <arg value="--add-modules=${linked}"/>
      <arg value="--add-options=${jvm.options}${native.access} ${unsafe.access} ${huge.pages} ${native.version}"/>
      <arg value="--exclude-resources=regex:/org.lz4.java/.*liblz4.*"/>
      <!-- Parquet is large and rarely needed, so it alone stays packed. -->
      <arg value="--compress=2:filter=/parquet.hadoop.bundle/**"/>
      <arg value="--output=${new}"/>
    </exec>
    <copy todir="${new}/bin"><fileset dir="${source}/bin"/></copy>
    <chmod file="${new}/bin/gfrft" perm="755"/>
  </target>

  <target name="openblas" if="with.openblas">
    <condition property="libraries" value="${new}/bin" else="${new}/lib">
      <os family="windows"/>
    </condition>
    <unzip dest="${libraries}">
      <restrict><path refid="modules"/><name name="**/*-${native.platform}.jar" handledirsep="true"/></restrict>
      <patternset includes="org/bytedeco/*/${native.platform}/*">
        <exclude name="**/*openblas_full*"/>
        <!-- The JVM needs the system's copy of this one, which a copy here would hide. -->
        <exclude name="**/libgcc_s.so.1"/>
      </patternset>
      <flattenmapper/>
    </unzip>
    <!-- JavaCPP first asks for the library by this second name. Linux then knows it by both. -->
    <move todir="${libraries}">
      <fileset dir="${libraries}" includes="libopenblas.so.0"/>
      <globmapper from="libopenblas*" to="libopenblas_nolapack*"/>
    </move>
    <copy todir="${libraries}">
      <fileset dir="${libraries}" includes="libopenblas.dll libopenblas.0.dylib"/>
      <globmapper from="libopenblas*" to="libopenblas_nolapack*"/>
    </copy>
  </target>

  <target name="notices">
    <copy todir="${new}"><fileset dir="${root}" includes="LICENSE NOTICE"/></copy>
    <copy todir="${new}/legal"><fileset dir="${source}/legal"/></copy>
    <copy todir="${new}/legal/libraries" includeEmptyDirs="false"><fileset dir="${project.build.directory}/licences"/></copy>
  </target>

  <!-- Runs a command in the new image, unless it needs a module that was not linked. -->
  <macrodef name="train">
    <attribute name="on"/>
    <attribute name="needs" default="org.gfrft.app"/>
    <attribute name="list" default="%p.classes"/>
    <sequential>
      <local name="possible"/>
      <local name="status"/>
      <local name="printed"/>
      <condition property="possible">
        <contains string=",${linked}," substring=",@{needs},"/>
      </condition>
      <exec if:set="possible" executable="${new}/bin/java" dir="${work}" resultproperty="status" outputproperty="printed">
        <!-- As in the launchers: the machine's own OpenBLAS may lack what the binding calls. -->
        <arg value="-Djava.library.path=${new}/lib"/>
        <arg line="-Xmx1g -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=@{list} -m org.gfrft.app/org.gfrft.app.Main @{on}"/>
        <env key="GFRFT_PLUGINS" value=""/>
      </exec>
      <fail if:set="possible" message="the training run `gfrft @{on}` failed:${line.separator}${printed}">
        <condition><isfailure code="${status}"/></condition>
      </fail>
    </sequential>
  </macrodef>

  <!-- The classes that typical runs load become the runtime's default class archive, which,
       unlike a dynamic one, stays valid when the image moves. -->
  <target name="train">
    <property name="graph" value="--graph edges.csv"/>
    <property name="stochastic" value="org.gfrft.prior.stochastic"/>
    <train on="generate --nodes 40 --pattern readings --count 60 --out signals.csv --out-graph edges.csv"/>
    <echo file="${work}/times.csv" message="time,a,b&#10;2024-01-01 00:00,1.5,2&#10;2024-01-01 01:00,2.5,&#10;"/>
    <train on="inspect --signals times.csv"/>
    <train on="generate --nodes 40 --pattern readings --count 60 --gaps 0.1 --out gaps.csv"/>
    <train on="transform ${graph} --signals signals.csv --order 0.5 --backend openblas --out spectra.csv" needs="org.gfrft.openblas"/>
    <train on="generate --nodes 1100 --backend openblas --out spectra.csv" needs="org.gfrft.openblas"/>
    <train on="generate --nodes 300 --out signal.csv --out-graph network.csv"/>
    <train on="compare --graph network.csv --signals signal.csv" needs="${stochastic}" list="compare.list"/>
    <train on="compare" needs="${stochastic}"/>
    <train on="compare ${graph} --signals signals.csv --rows 0..1 --out table.csv" needs="${stochastic}"/>
    <train on="compare --distances edges.csv --min-weight 0 --signals signals.csv --rows 0 --first-nodes 36 -k 8 --filter g1,g2 --normalize unit --format csv" needs="${stochastic}"/>
    <train on="compare --tile 32 --orders 0.5 --format csv --out table.csv" needs="${stochastic}"/>
    <train on="explain --orders 0.5" needs="org.gfrft.prior.subspace"/>
    <train on="place ${graph} -k 3" needs="${stochastic}"/>
    <train on="fit ${graph} --history signals.csv -k 8 --out model.npz" needs="${stochastic}"/>
    <train on="sample --model model.npz --signals signals.csv --out samples.csv" needs="${stochastic}"/>
    <train on="reconstruct --model model.npz --samples samples.csv --out rebuilt.csv" needs="${stochastic}"/>
    <train on="fill ${graph} --signals gaps.csv --out filled.csv" needs="org.gfrft.fillers"/>
    <concat destfile="${work}/classlist">
      <fileset file="${new}/lib/classlist"/>
      <fileset dir="${work}" includes="*.classes"/>
      <filterchain>
        <linecontains negate="true"><contains value=" source: "/></linecontains>
        <tokenfilter><replaceregex pattern=" id: \d+" replace=""/></tokenfilter>
        <sortfilter reverse="true"/>
        <tokenfilter><uniqfilter/></tokenfilter>
      </filterchain>
    </concat>
    <!-- A class needs one entry for each of its lambdas, even for those that look alike. -->
    <concat destfile="${work}/classlist" append="true">
      <fileset dir="${work}" includes="compare.list"/>
      <filterchain>
        <linecontains negate="true"><contains value=" source: "/></linecontains>
        <tokenfilter><replaceregex pattern=" id: \d+" replace=""/></tokenfilter>
      </filterchain>
    </concat>
    <exec executable="${new}/bin/java" dir="${work}" failonerror="true" output="${project.build.directory}/class-archive.log">
      <arg line="-Xmx1g -Xshare:dump -XX:SharedClassListFile=classlist -m org.gfrft.app/org.gfrft.app.Main"/>
    </exec>
  </target>

  <target name="completion">
    <mkdir dir="${new}/share"/>
    <exec executable="${new}/bin/java" failonerror="true" output="${new}/share/gfrft-completion.bash" logError="true">
      <arg line="-Xmx1g -m org.gfrft.app/org.gfrft.app.Completion"/>
    </exec>
  </target>

  <target name="archive" if="with.archive">
    <property name="name" value="gfrft-${project.version}"/>
    <tar destfile="${image.archive}" compression="gzip" longfile="posix">
      <tarfileset dir="${image.folder}" prefix="${name}" includes="bin/* lib/jspawnhelper" filemode="755"/>
      <tarfileset dir="${image.folder}" prefix="${name}" excludes="bin/* lib/jspawnhelper"/>
    </tar>
  </target>
</project>
