<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes the archive and the installer for the platform of the build. Maven's profile "dist" runs this once the window's
  jar is built, and sets root, version, description and gui.build.
-->
<project name="dist" default="all" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <dirname property="here" file="${ant.file.dist}"/>
  <property name="out" location="${root}/target/dist"/>
  <property name="work" location="${root}/target/dist-work"/>
  <property name="top" value="eigentone-${version}"/>
  <property name="home" location="${work}/${top}"/>
  <property name="app" location="${home}/lib/app"/>
  <property name="runtime" location="${home}/lib/runtime"/>

  <!-- Loaded by name: the code pages of drawings, the solver's kernels, and the samples inside the window's jar. -->
  <property name="modules.unseen" value="jdk.charsets,jdk.incubator.vector,jdk.zipfs"/>
  <property name="modules"
            value="java.base,java.desktop,java.logging,java.management,java.sql,jdk.unsupported,${modules.unseen}"/>

  <condition property="windows"><os family="windows"/></condition>
  <condition property="mac"><os family="mac"/></condition>
  <condition property="linux"><os name="linux"/></condition>
  <property name="platform" value="windows" if:set="windows"/>
  <property name="platform" value="macos" if:set="mac"/>
  <property name="platform" value="linux"/>

  <presetdef name="run"><exec failonerror="true"/></presetdef>
  <presetdef name="jpackage">
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--name eigentone --vendor Eigentone"/>
      <arg value="--description"/><arg value="${description}"/>
    </exec>
  </presetdef>

  <target name="all" depends="archive,deb,other-installer"/>

  <target name="clean">
    <delete dir="${out}"/>
    <delete dir="${work}" removeNotFollowedSymlinks="true"/>
    <mkdir dir="${out}"/>
  </target>

  <!-- Uncompressed and with the JDK's archives of classes, for small and for large heaps: it starts as a JDK does. -->
  <target name="runtime" depends="clean">
    <run executable="${java.home}/bin/jlink">
      <arg line="--add-modules ${modules} --strip-debug --no-header-files --no-man-pages --output"/>
      <arg file="${runtime}"/>
    </run>
    <run executable="${runtime}/bin/java"><arg line="-Xshare:dump -Xlog:disable -Xmx128m"/></run>
    <run executable="${runtime}/bin/java"><arg line="-Xshare:dump -Xlog:disable -Xmx128m -XX:-UseCompressedOops"/></run>
  </target>

  <target name="program" depends="runtime">
    <copy todir="${app}">
      <fileset dir="${gui.build}" includes="eigentone-gui.jar"/>
      <fileset dir="${root}/.config" includes="launcher/**"/>
    </copy>
    <!-- By the manifest, because the build's folder may still hold jars of other versions. -->
    <loadresource property="libraries">
      <zipentry zipfile="${app}/eigentone-gui.jar" name="META-INF/MANIFEST.MF"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="\r?\n " replace="" flags="g"/>
          <replaceregex pattern=".*Class-Path: ([^\r\n]*).*" replace="\1" flags="s"/>
        </tokenfilter>
      </filterchain>
    </loadresource>
    <copy todir="${app}"><fileset dir="${gui.build}" includes="${libraries}"/></copy>
    <copy file="${app}/lib/eigentone-fem-${version}.jar" tofile="${app}/eigentone.jar"/>
    <copy file="${here}/eigentone" todir="${home}/bin" unless:set="windows"/>
    <mkdir dir="${home}/bin"/>
    <fixcrlf file="${here}/eigentone.cmd" destdir="${home}/bin" eol="crlf" if:set="windows"/>
    <run executable="${runtime}/bin/java" output="${app}/completion.bash" logError="true">
      <arg value="-jar"/><arg file="${app}/eigentone.jar"/><arg value="completion"/>
    </run>
  </target>

  <target name="documents" depends="program">
    <copy todir="${home}">
      <fileset dir="${root}" includes="README.md docs/** samples/models/**"/>
      <fileset dir="${here}" includes="licenses/*"/>
    </copy>
    <run executable="${java.home}/bin/java">
      <arg file="${here}/java/eigentone/notices/Licenses.java"/>
      <arg file="${app}/lib"/><arg file="${home}/licenses"/>
    </run>
  </target>

  <target name="archive" depends="documents">
    <property name="executables" value="*/bin/* */lib/runtime/bin/* */lib/runtime/lib/jspawnhelper"/>
    <tar destfile="${out}/${top}-${platform}-${os.arch}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${work}" includes="${top}/**" excludes="${executables}"/>
      <tarfileset dir="${work}" includes="${executables}" filemode="755"/>
    </tar>
  </target>

  <!-- An installer takes the samples and the documents along inside the program's folder. -->
  <target name="installer-input" depends="documents" unless="dist.noInstaller">
    <copy todir="${work}/input">
      <fileset dir="${app}"/>
      <fileset dir="${home}" excludes="bin/** lib/**"/>
    </copy>
  </target>

  <!-- The script takes the place of jpackage's launcher, which could start only the window. -->
  <target name="deb" depends="installer-input" if="linux" unless="dist.noInstaller">
    <jpackage>
      <arg line="--type app-image --app-version ${version} --main-jar eigentone-gui.jar"/>
      <arg value="--input"/><arg file="${work}/input"/>
      <arg value="--runtime-image"/><arg file="${runtime}"/>
      <arg value="--icon"/><arg file="${here}/eigentone.png"/>
      <arg value="--dest"/><arg file="${work}/image"/>
    </jpackage>
    <copy file="${here}/eigentone" todir="${work}/image/eigentone/bin" overwrite="true"/>
    <chmod file="${work}/image/eigentone/bin/eigentone" perm="755"/>
    <jpackage>
      <!-- Most of it is jars, on which xz would spend minutes for little. -->
      <env key="DPKG_DEB_COMPRESSOR_TYPE" value="gzip"/>
      <env key="DPKG_DEB_COMPRESSOR_LEVEL" value="6"/>
      <arg line="--type deb --app-version ${version} --linux-shortcut --linux-app-category science"/>
      <arg value="--linux-package-deps"/><arg value="libgtk-3-0 | libgtk-3-0t64, libxtst6"/>
      <arg value="--app-image"/><arg file="${work}/image/eigentone"/>
      <arg value="--icon"/><arg file="${here}/eigentone.png"/>
      <arg value="--resource-dir"/><arg file="${here}/linux"/>
      <arg value="--license-file"/><arg file="${here}/licenses/README.txt"/>
      <arg value="--dest"/><arg file="${out}"/>
    </jpackage>
  </target>

  <!-- These install the window alone; the commands come with the archive. -->
  <target name="other-installer" depends="installer-input" unless="dist.noInstaller">
    <sequential unless:set="linux">
      <loadfile property="options" srcFile="${app}/launcher/jvm.options">
        <filterchain>
          <striplinecomments><comment value="#"/></striplinecomments>
          <tokenfilter delimOutput=" "><ignoreblank/></tokenfilter>
        </filterchain>
      </loadfile>
      <jpackage>
        <!-- macOS refuses a version that begins with 0, so there it keeps jpackage's. -->
        <arg line="--app-version ${version} --win-menu --win-dir-chooser" if:set="windows"/>
        <arg line="--main-jar eigentone-gui.jar"/>
        <arg value="--java-options"/><arg value="${options}"/>
        <arg value="--input"/><arg file="${work}/input"/>
        <arg value="--runtime-image"/><arg file="${runtime}"/>
        <arg value="--icon"/><arg file="${here}/eigentone.ico" if:set="windows"/>
        <arg file="${here}/eigentone.icns" if:set="mac"/>
        <arg value="--dest"/><arg file="${out}"/>
      </jpackage>
    </sequential>
  </target>
</project>
