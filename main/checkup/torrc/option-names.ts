/** The options of tor 0.4.9, by the kind of value that each takes. A test compares them with tor's. */
export const OPTION_NAMES = {
  boolean: `__AllDirActionsPrivate __AlwaysCongestionControl __DisablePredictedCircuits
    __DisableSignalHandlers __LeaveStreamsUnattached __ReloadTorrcOnSIGHUP __SbwsExit
    AddressDisableIPv6 AllowNonRFC953Hostnames AssumeReachable AuthDirHasIPv6Connectivity
    AuthDirListBadExits AuthDirListMiddleOnly AuthDirPinKeys AuthDirRejectRequestsUnderLoad
    AuthDirSharedRandomness AuthDirTestEd25519LinkKeys AuthDirTestReachability
    AuthoritativeDirectory AutomapHostsOnResolve AvoidDiskWrites BridgeAuthoritativeDir
    BridgeRecordUsageByCountry BridgeRelay CellStatistics CircuitPadding
    ClientDNSRejectInternalAddresses ClientOnly ClientRejectInternalAddresses ClientUseIPv4
    ClientUseIPv6 ConnDirectionStatistics ConstrainedSockets ControlPortFileGroupReadable
    ControlSocketsGroupWritable CookieAuthentication CookieAuthFileGroupReadable
    CountPrivateBandwidth DataDirectoryGroupReadable DirAllowPrivateAddresses DirCache
    DirReqStatistics DisableAllSwap DisableDebuggerAttachment DisableNetwork DisableOOSCheck
    DormantCanceledByStartup DormantOnFirstStartup DormantTimeoutDisabledByIdleStreams
    DormantTimeoutEnabled DownloadExtraInfo EnforceDistinctSubnets EntryStatistics
    ExitPolicyRejectLocalInterfaces ExitPolicyRejectPrivate ExitPortStatistics
    ExtendAllowPrivateAddresses ExtORPortCookieAuthFileGroupReadable ExtraInfoStatistics
    FascistFirewall FetchDirInfoEarly FetchDirInfoExtraEarly FetchHidServDescriptors
    FetchServerDescriptors FetchUselessDescriptors HardwareAccel HiddenServiceNonAnonymousMode
    HiddenServiceSingleHopMode HiddenServiceStatistics IPv6Exit LearnCircuitBuildTimeout
    LogMessageDomains MainloopStats NoExec OfflineMasterKey OverloadStatistics PaddingStatistics
    ProtocolWarnings PublishHidServDescriptors ReconfigDropsBridgeDescs ReducedCircuitPadding
    ReducedConnectionPadding ReducedExitPolicy ReevaluateExitPolicy RunAsDaemon SafeSocks Sandbox
    ServerDNSAllowBrokenConfig ServerDNSAllowNonRFC953Hostnames ServerDNSDetectHijacking
    ServerDNSRandomizeCase ServerDNSSearchDomains StrictNodes TestingDirAuthVoteExitIsStrict
    TestingDirAuthVoteGuardIsStrict TestingDirAuthVoteHSDirIsStrict TestingEnableCellStatsEvent
    TestingEnableConnBwEvent TestingTorNetwork TestSocks TruncateLogFile UnixSocksGroupWritable
    UpdateBridgesFromAuthority UseBridges UseDefaultFallbackDirs UseEntryGuards
    V3AuthoritativeDirectory V3AuthUseLegacyKey VersioningAuthoritativeDirectory`,
  booleanOrAuto: `AssumeReachableIPv6 CacheDirectoryGroupReadable ClientPreferIPv6DirPort
    ClientPreferIPv6ORPort CompiledProofOfWorkHash ConfluxEnabled ConnectionPadding
    DoSCircuitCreationEnabled DoSConnectionEnabled DoSRefuseSingleHopClientRendezvous
    DoSStreamCreationEnabled ExitRelay ExtendByEd25519ID GeoIPExcludeUnknown KeepBindCapabilities
    KeyDirectoryGroupReadable PathBiasDropGuards RefuseUnknownExits UseGuardFraction
    UseMicrodescriptors VanguardsLiteEnabled`,
  integer: `__OwningControllerFD AuthDirMaxServersPerAddr ClientBootstrapConsensusMaxInProgressTries
    ConnLimit DoSCircuitCreationBurst DoSCircuitCreationDefenseType DoSCircuitCreationMinConnections
    DoSCircuitCreationRate DoSConnectionConnectBurst DoSConnectionConnectRate
    DoSConnectionDefenseType DoSConnectionMaxConcurrentCount DoSStreamCreationBurst
    DoSStreamCreationDefenseType DoSStreamCreationRate MaxClientCircuitsPending
    MinMeasuredBWsForAuthToIgnoreAdvertised NumCPUs NumDirectoryGuards NumEntryGuards
    NumPrimaryGuards PathBiasCircThreshold PathBiasScaleThreshold PathBiasScaleUseThreshold
    PathBiasUseThreshold V3AuthNIntervalsValid`,
  time: `AuthDirVoteGuardGuaranteeTimeKnown AuthDirVoteStableGuaranteeMinUptime
    AuthDirVoteStableGuaranteeMTBF CircuitBuildTimeout CircuitsAvailableTimeout CircuitStreamTimeout
    ClientBootstrapConsensusAuthorityDownloadInitialDelay
    ClientBootstrapConsensusAuthorityOnlyDownloadInitialDelay
    ClientBootstrapConsensusFallbackDownloadInitialDelay DormantClientTimeout
    DoSCircuitCreationDefenseTimePeriod DoSConnectionConnectDefenseTimePeriod GuardLifetime
    HeartbeatPeriod KeepalivePeriod KISTSchedRunInterval LogTimeGranularity MaxCircuitDirtiness
    MaxConsensusAgeForDiffs MaxOnionQueueDelay MinUptimeHidServDirectoryV2 NewCircuitPeriod
    RephistTrackTime ShutdownWaitLength SigningKeyLifetime SocksTimeout SSLKeyLifetime
    TestingAuthDirTimeToLearnReachability TestingAuthKeyLifetime TestingAuthKeySlop
    TestingBridgeBootstrapDownloadInitialDelay TestingBridgeDownloadInitialDelay
    TestingClientConsensusDownloadInitialDelay TestingClientDownloadInitialDelay
    TestingClientMaxIntervalWithoutRequest TestingDirConnectionMaxStall TestingLinkCertLifetime
    TestingLinkKeySlop TestingMinTimeToReportBandwidth TestingServerConsensusDownloadInitialDelay
    TestingServerDownloadInitialDelay TestingSigningKeySlop TestingV3AuthInitialDistDelay
    TestingV3AuthInitialVoteDelay TestingV3AuthInitialVotingInterval TestingV3AuthVotingStartOffset
    TokenBucketRefillInterval TrackHostExitsExpire V3AuthDistDelay V3AuthVoteDelay
    V3AuthVotingInterval`,
  size: `AccountingMax AuthDirFastGuarantee AuthDirGuardBWGuarantee BandwidthBurst BandwidthRate
    ConstrainedSockSize MaxAdvertisedBandwidth MaxHSDirCacheBytes MaxMemInQueues
    MaxUnparseableDescSizeToLog PerConnBWBurst PerConnBWRate RelayBandwidthBurst RelayBandwidthRate
    TestingMinExitFlagThreshold TestingMinFastFlagThreshold`,
  /** Lists of relays. Each line adds to the list. */
  nodes: `AuthDirVoteGuard EntryNodes ExcludeExitNodes ExcludeNodes ExitNodes HSLayer2Nodes
    HSLayer3Nodes MiddleNodes TestingDirAuthVoteExit TestingDirAuthVoteGuard
    TestingDirAuthVoteHSDir`,
  /** Each line adds to a list. */
  lines: `__ControlPort __DirPort __DNSPort __ExtORPort __HashedControlSessionPassword
    __HTTPTunnelPort __MetricsPort __NATDPort __ORPort __SocksPort __TransPort Address
    AlternateBridgeAuthority AlternateDirAuthority AuthDirBadExit AuthDirInvalid AuthDirMiddleOnly
    AuthDirReject Bridge ClientTransportPlugin ConsensusParams ControlPort ControlSocket
    DirAuthority DirPolicy DirPort DNSPort ExitPolicy ExtORPort FallbackDir FamilyId
    HashedControlPassword HiddenServiceAllowUnknownPorts HiddenServiceDir
    HiddenServiceDirGroupReadable HiddenServiceEnableIntroDoSBurstPerSec
    HiddenServiceEnableIntroDoSDefense HiddenServiceEnableIntroDoSRatePerSec
    HiddenServiceExportCircuitID HiddenServiceMaxStreams HiddenServiceMaxStreamsCloseCircuit
    HiddenServiceNumIntroductionPoints HiddenServiceOnionBalanceInstance HiddenServicePort
    HiddenServicePoWDefensesEnabled HiddenServicePoWQueueBurst HiddenServicePoWQueueRate
    HiddenServiceVersion HTTPTunnelPort Log MapAddress MetricsPort MetricsPortPolicy MyFamily
    NATDPort NodeFamily ORPort OutboundBindAddress OutboundBindAddressExit OutboundBindAddressOR
    OutboundBindAddressPT ReachableAddresses ReachableDirAddresses ReachableORAddresses
    RecommendedClientVersions RecommendedServerVersions RecommendedVersions
    ServerTransportListenAddr ServerTransportOptions ServerTransportPlugin SocksPolicy SocksPort
    TransPort`,
  /** Not judged here. */
  text: `__OwningControllerProcess AccelDir AccelName AccountingRule AccountingStart
    AuthDirBadExitCCs AuthDirInvalidCCs AuthDirMiddleOnlyCCs AuthDirRejectCCs
    AuthDirVoteGuardBwThresholdFraction AuthDirVoteGuardGuaranteeWFU AutomapHostsSuffixes
    BridgeDistribution BridgePassword CacheDirectory CircuitPriorityHalflife ClientOnionAuthDir
    ConfluxClientUX ContactInfo ControlPortWriteToFile CookieAuthFile DataDirectory
    DirAuthorityFallbackRate DirPortFrontPage ExtORPortCookieAuthFile FamilyKeyDirectory
    FirewallPorts GeoIPFile GeoIPv6File GuardfractionFile HTTPProxy HTTPProxyAuthenticator
    HTTPSProxy HTTPSProxyAuthenticator KeyDirectory KISTSockBufSizeFactor LongLivedPorts
    MinimalAcceptedServerVersion Nickname PathBiasExtremeRate PathBiasExtremeUseRate
    PathBiasNoticeRate PathBiasNoticeUseRate PathBiasWarnRate PathsNeededToBuildCircuits PidFile
    PublishServerDescriptor RejectPlaintextPorts SafeLogging Schedulers ServerDNSResolvConfFile
    ServerDNSTestAddresses Socks4Proxy Socks5Proxy Socks5ProxyPassword Socks5ProxyUsername
    SyslogIdentityTag TCPProxy TrackHostExits TransProxyType User V3BandwidthsFile
    VirtualAddrNetworkIPv4 VirtualAddrNetworkIPv6 WarnPlaintextPorts`,
  /** Dropped: tor skips these with a warning. */
  ignored: `__UseFilteringSSLBufferevents AllowDotExit AllowInvalidNodes AllowSingleHopCircuits
    AllowSingleHopExits AlternateHSAuthority AndroidIdentityTag AuthDirBadDir AuthDirBadDirCCs
    AuthDirListBadDirs AuthDirMaxServersPerAuthAddr AuthDirRejectUnlisted CircuitIdleTimeout
    ClientAutoIPv6ORPort ClientBootstrapConsensusAuthorityOnlyMaxDownloadTries
    ClientBootstrapConsensusMaxDownloadTries CloseHSClientCircuitsImmediatelyOnTimeout
    CloseHSServiceRendCircuitsImmediatelyOnTimeout ControlListenAddress DirListenAddress DisableIOCP
    DisableV2DirectoryInfo_ DNSListenAddress DynamicDHGroups ExcludeSingleHopRelays
    FallbackNetworkstatusFile FastFirstHopPK FetchV2Networkstatus Group HiddenServiceAuthorizeClient
    HidServAuth HidServDirectoryV2 MaxOnionsPending NamingAuthoritativeDirectory NATDListenAddress
    OptimisticData ORListenAddress PathBiasDisableRate PathBiasMultFactor PathBiasScaleFactor
    PathBiasUseCloseCounts PortForwarding PortForwardingHelper PredictedPortsRelevanceTime
    PreferTunneledDirConns RecommendedPackages RunTesting SchedulerHighWaterMark__
    SchedulerLowWaterMark__ SchedulerMaxFlushCells__ SocksListenAddress StrictEntryNodes
    StrictExitNodes Support022HiddenServices TestingCertMaxDownloadTries
    TestingConsensusMaxDownloadTries TestingDescriptorMaxDownloadTries TestingEnableTbEmptyEvent
    TestingEstimatedDescriptorPropagationTime TestingMicrodescMaxDownloadTries TLSECGroup
    Tor2webMode Tor2webRendezvousPoints TransListenAddress TunnelDirConns UseEntryGuardsAsDirGuards
    UseFilteringSSLBufferevents UseNTorHandshake UserspaceIOCPBuffers V1AuthoritativeDirectory
    V2AuthoritativeDirectory VoteOnHidServDirectoriesV2 WarnUnsafeSocks`,
  /** Dropped so long ago that tor no longer knows them, and refuses to start. */
  removed: `AccountingMaxKB DebugLogFile DirFetchPeriod DirPostPeriod DirRecordUsageByCountry
    DirRecordUsageGranularity DirRecordUsageRetainIPs DirRecordUsageSaveInterval
    HiddenServiceExcludeNodes HiddenServiceNodes HSAuthoritativeDir HSAuthorityRecordStats
    IgnoreVersion LinkPadding LogFile LogLevel MonthlyAccountingStart NoPublish PathlenCoinWeight
    RedirectExit RendExcludeNodes RendNodes RendPostPeriod RouterFile StatusFetchPeriod TestVia
    TrafficShaping`,
};
